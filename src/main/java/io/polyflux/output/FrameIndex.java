package io.polyflux.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Keeps {@code solution.pvd}, which lists only frames that are whole. */
final class FrameIndex {
    private final OutputFolder folder;
    private final StringBuilder dataSets = new StringBuilder();

    FrameIndex(OutputFolder folder) {
        this.folder = folder;
    }

    void add(String name, double time) {
        list(name, time);
        write();
    }

    /** Lists the frames at these times, whatever number of ranks wrote each, and deletes all later ones. */
    void rewind(List<Double> times, boolean inPieces, Consumer<String> warnings) {
        try {
            Set<String> names = new HashSet<>(folder.names());
            Set<String> kept = new HashSet<>();
            int missing = 0;
            for (int index = 0; index < times.size(); index++) {
                String frame = FileNames.frame(index);
                String name = names.contains(frame) ? frame : FileNames.listOfPieces(frame);
                kept.add(frame);
                if (names.contains(name)) {
                    list(name, times.get(index));
                } else {
                    missing++;
                }
            }
            if (missing > 0) {
                warnings.accept(missing + " of the " + times.size()
                        + " earlier frames are missing, and are left out of " + FileNames.COLLECTION);
            }
            write();
            for (String name : names) {
                String whole = FileNames.whole(name);
                // The new maxima replace the old only if both are single files.
                boolean staleMaxima = whole.equals(FileNames.MAXIMA) && (inPieces || !name.equals(whole));
                if (staleMaxima || (FileNames.isFrame(name) && !kept.contains(whole))) {
                    Files.delete(folder.resolve(name));
                }
            }
        } catch (IOException e) {
            throw folder.failure("", e);
        }
    }

    private void list(String name, double time) {
        dataSets.append("<DataSet timestep=\"" + time + "\" part=\"0\" file=\"" + name + "\"/>\n");
    }

    private void write() {
        String collection = """
                <?xml version="1.0" encoding="UTF-8"?>
                <VTKFile type="Collection" version="1.0" byte_order="LittleEndian">
                <Collection>
                """ + dataSets + "</Collection>\n</VTKFile>\n";
        folder.write(FileNames.COLLECTION, out -> out.write(collection.getBytes(UTF_8)));
    }
}
