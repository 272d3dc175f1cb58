package garage.ui.document;

import static org.assertj.core.api.Assertions.assertThat;

import garage.ui.ScriptedDialogs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DroppedFilesTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        for (String name : List.of("a.in", "b.in", "01", "day.txt")) {
            Files.writeString(folder.resolve(name), "1 1 2 3 1 -1");
        }
        for (String name : List.of("a.ans", "01.a", "output.txt", "bad.in", "bad.txt", "mine.cpp")) {
            Files.writeString(folder.resolve(name), "6");
        }
        Files.createDirectory(folder.resolve("tests"));
    }

    private List<Path> files(String names) {
        return Stream.of(names.split(" ")).map(folder::resolve).toList();
    }

    @ParameterizedTest
    @CsvSource({
        "a.ans b.in a.in, b.in",
        "01.a 01, 01",
        "tests missing.in mine.cpp output.txt bad.in day.txt, day.txt",
        "a.ans mine.cpp bad.in, bad.in",
        "a.ans mine.cpp, mine.cpp",
        "output.txt bad.txt, bad.txt",
        "a.ans 01.a, a.ans"
    })
    void theFirstInputIsChosen(String names, String chosen) {
        assertThat(DroppedFiles.choose(files(names))).hasFileName(chosen);
    }

    @Test
    void theWindowSaysWhichWasOpened() {
        DocumentRig rig = new DocumentRig(folder, new ScriptedDialogs());
        rig.loader.openOneOf(files("a.ans a.in"));
        rig.finishAll();
        assertThat(rig.document.document().name()).isEqualTo("a.in");
        assertThat(rig.notifications.statusProperty().get())
                .isEqualTo("Opened a.in, the first valid input of the 2 files");
    }
}
