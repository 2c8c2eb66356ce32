package io.polyflux.mesh.io;

import io.polyflux.mesh.MeshBuilder;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Reads $NodeData and $ElementData, keeping the first time step of each view. */
final class GmshData {
    /** A tensor. */
    static final int MAX_COMPONENTS = 9;

    private final GmshInput input;
    private final Cursor cursor;
    private final MeshBuilder builder;
    private final Receiver receiver;
    private final Map<String, Long> firstStep = new HashMap<>();
    private final Set<String> warnedOf = new HashSet<>();

    /** Takes the value for one node or element. */
    interface Receiver {
        void accept(String name, long number, double value);
    }

    GmshData(GmshInput input, MeshBuilder builder, Receiver receiver) {
        this.input = input;
        this.cursor = input.cursor;
        this.builder = builder;
        this.receiver = receiver;
    }

    void read() {
        String name = readName();
        for (int left = input.textCount("real tags"); left > 0; left--) {
            cursor.real();
        }
        int integerTags = input.textCount("integer tags");
        if (integerTags < 3) {
            throw cursor.unexpected("at least 3 integer tags");
        }
        long step = cursor.integer();
        long components = cursor.integer();
        if (components < 1 || components > MAX_COMPONENTS) {
            throw cursor.unexpected("1 to " + MAX_COMPONENTS + " components");
        }
        int rows = input.textCount("values");
        for (int i = 3; i < integerTags; i++) {
            cursor.integer();
        }
        builder.at(cursor.itemStart());
        readRows(rows, fieldNames(name, (int) components), isFirstStep(name, step));
    }

    private String readName() {
        int strings = input.textCount("string tags");
        String name = strings > 0 ? GmshGroups.unquoted(cursor.line()) : "";
        for (int i = 1; i < strings; i++) {
            cursor.line();
        }
        return name.isEmpty() ? "data" : name;
    }

    static String[] fieldNames(String name, int components) {
        String[] names = new String[components];
        for (int i = 0; i < components; i++) {
            names[i] = components == 1 ? name : name + "[" + i + "]";
        }
        return names;
    }

    /** One step may take several sections, one for each partition. */
    private boolean isFirstStep(String name, long step) {
        firstStep.putIfAbsent(name, step);
        boolean first = firstStep.get(name) == step;
        if (!first && warnedOf.add(name)) {
            builder.warn("data \"" + name + "\" has several time steps; only the first is kept");
        }
        return first;
    }

    private void readRows(int rows, String[] fields, boolean keep) {
        input.beginFields();
        for (int row = 0; row < rows; row++) {
            long number = input.narrowNumber();
            for (String field : fields) {
                double value = input.real();
                if (keep) {
                    receiver.accept(field, number, value);
                }
            }
        }
    }
}
