package io.polyflux.mesh.io;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.polyflux.error.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A frame of two unit squares in a row, of which the first piece holds the second. */
class FrameCellsTest {
    private static final String LIST = """
            <VTKFile type="PUnstructuredGrid"><PUnstructuredGrid>
            <PCellData><PDataArray type="Int32" Name="mesh_cell"/></PCellData>
            <Piece Source="parts/right.vtu"/><Piece Source="parts/left.vtu"/>
            </PUnstructuredGrid></VTKFile>""";

    @TempDir
    Path folder;

    private static String square(int cell) {
        return """
                <Piece NumberOfPoints="4" NumberOfCells="1">
                <Points><DataArray type="Float64" NumberOfComponents="3" format="ascii">
                L 0 0 R 0 0 R 1 0 L 1 0</DataArray></Points>
                <Cells><DataArray type="Int32" Name="connectivity" format="ascii">0 1 2 3</DataArray>
                <DataArray type="Int32" Name="offsets" format="ascii">4</DataArray>
                <DataArray type="UInt8" Name="types" format="ascii">9</DataArray></Cells>
                <CellData><DataArray type="Float64" Name="q" format="ascii">L.5</DataArray>
                <DataArray type="Int32" Name="mesh_cell" format="ascii">L</DataArray></CellData>
                </Piece>""".replace("L", "" + cell).replace("R", "" + (cell + 1));
    }

    private static String grid(String pieces) {
        return "<VTKFile type=\"UnstructuredGrid\"><UnstructuredGrid>" + pieces + "</UnstructuredGrid></VTKFile>";
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @BeforeEach
    void writePieces() throws IOException {
        Files.createDirectory(folder.resolve("parts"));
        write("parts/left.vtu", grid(square(0)));
        write("parts/right.vtu", grid(square(1)));
        write("parts/none.vtu", grid("<Piece NumberOfPoints=\"0\" NumberOfCells=\"0\"/>"));
    }

    private static void assertWhole(Path file) {
        FrameCells frame = FrameCells.read(file);
        assertThat(frame.data().get("q")).containsExactly(0.5, 1.5);
        assertThat(frame.area()).containsExactly(1, 1);
    }

    private void assertRefused(String list, String... phrases) throws IOException {
        Path file = write("frame.pvtu", list);
        assertThatThrownBy(() -> FrameCells.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(phrases);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "\" | '",
                "Name= | Name =",
                "PUnstructuredGrid | punstructuredgrid",
                "parts/ | parts\\",
                "<PDataArray type=\"Int32\" Name=\"mesh_cell\"/> | ``",
                "</PCellData> | </PCellData><Piece Source=\"parts/none.vtu\"/>"
            })
    void cellsComeInTheMeshsOrderHoweverTheListIsWritten(String usual, String other) throws IOException {
        assertThat(LIST).contains(usual);
        assertWhole(write("frame.pvtu", LIST.replace(usual, other)));
    }

    @Test
    void theListAndItsPiecesMayBeInUtf16() throws IOException {
        Files.writeString(folder.resolve("parts/left.vtu"), grid(square(0)), UTF_16);
        assertWhole(Files.writeString(folder.resolve("frame.pvtu"), LIST, UTF_16));
    }

    @Test
    void oneFileMayHoldAllPieces() throws IOException {
        assertWhole(write("frame.vtu", grid(square(1) + square(0))));
    }

    @Test
    void aCollectionMayHaveBackslashes() throws IOException {
        Path collection = write("run.pvd", """
                <VTKFile type="Collection"><Collection>
                <DataSet timestep="0" file="parts\\left.vtu"/></Collection></VTKFile>""");
        assertThat(FrameList.read(collection).get(0).file()).isEqualTo(folder.resolve("parts/left.vtu"));
    }

    @Test
    void anArrayThatOnePieceLacksIsNotTakenForZero() throws IOException {
        write("parts/left.vtu", grid(square(0).replace("\"q\"", "\"p\"")));
        assertRefused(LIST, "left.vtu", "has no array \"q\"");
    }

    @Test
    void aPieceThatIsMissingOrForeignIsNamed() throws IOException {
        assertRefused(LIST.replace("left", "lost"), "frame.pvtu:3", "parts/lost.vtu", "is missing");
        write("parts/left.vtu", "x,y\n0,1\n");
        assertRefused(LIST, "frame.pvtu:3", "parts/left.vtu", "not a VTK file");
    }

    @Test
    void aListThatLeavesAPieceOutIsRefused() throws IOException {
        assertRefused(LIST.replace("left", "none"), "only part of a frame");
    }

    @Test
    void aCollectionThatIsNotVtkIsSaidToBeSo() throws IOException {
        Path collection = write("run.pvd", "x,y\n0,1\n");
        assertThatThrownBy(() -> FrameList.read(collection))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("not a VTK file");
    }
}
