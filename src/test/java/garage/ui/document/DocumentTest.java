package garage.ui.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import garage.Days;
import garage.input.Input;
import garage.input.Sample;
import garage.input.SourceText;
import garage.input.strict.StrictText;
import garage.ui.ScriptedDialogs;
import garage.ui.dialogs.Answer;
import garage.ui.dialogs.FileKind;
import garage.ui.dialogs.Question;
import garage.ui.jobs.Job;
import garage.ui.jobs.Notifications;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentTest {
    private static final String SMALL = "1 1 2 3 1 -1";

    @TempDir
    Path folder;

    private final ScriptedDialogs dialogs = new ScriptedDialogs();
    private DocumentRig rig;

    @BeforeEach
    void start() {
        rig = new DocumentRig(folder, dialogs);
    }

    @Test
    void noOrderOfActionsAndJobsLosesTextOrWritesTheWrongOne() throws IOException {
        Map<String, Integer> seen = new TreeMap<>();
        for (int seed = 1; seed <= Integer.getInteger("document.users", 200); seed++) {
            RandomUser user = new RandomUser(seed, Files.createDirectory(folder.resolve("seed" + seed)));
            assertThatCode(() -> user.act(100)).as("seed %d", seed).doesNotThrowAnyException();
            user.seen.forEach((event, count) -> seen.merge(event, count, Integer::sum));
        }
        assertThat(seen)
                .containsOnlyKeys(
                        "save",
                        "export",
                        "copy",
                        "export during a load",
                        "export of an unfinished day",
                        "mark",
                        "error",
                        "offer",
                        "EXPORT_OF_CHANGED",
                        "tidy",
                        "quit",
                        "check shown",
                        "job under a dialog",
                        "UNSAVED_EDITS",
                        "CHANGED_ON_DISK",
                        "RUNNING_EXPORT")
                .allSatisfy((event, count) -> assertThat(count).as(event).isGreaterThan(3));
    }

    @Test
    void anEditIsNotValidUntilItHasBeenReadAndThatCannotBeCancelled() {
        rig.editor.edit("garbage");
        assertThat(rig.document.state()).isInstanceOf(DocumentState.BeingRead.class);
        assertThat(rig.jobs.running()).extracting(Job::kind).containsExactly(Job.Kind.REQUIRED);
        rig.exports.revenue();
        assertThat(dialogs.asked).isEmpty();
    }

    @Test
    void quittingCanWaitForAnExport() {
        dialogs.file = Optional.of(folder.resolve("day.out"));
        dialogs.answer = Question.RUNNING_EXPORT.usual();
        rig.exports.revenue();
        rig.quitGuard.quit();
        assertThat(rig.closed).isFalse();
        rig.finishAll();
        assertThat(rig.closed).isTrue();
        assertThat(folder.resolve("day.out")).hasContent("5300");
    }

    @Test
    void anExportThatFailsKeepsTheWindowOpen() {
        dialogs.file = Optional.of(folder.resolve("missing/day.out"));
        dialogs.answer = Answer.YES;
        rig.exports.revenue();
        rig.quitGuard.quit();
        rig.finishAll();
        assertThat(rig.closed).isFalse();
    }

    @Test
    void enterNeverDestroysAnotherProgramsChange() throws IOException {
        Path file = Files.writeString(folder.resolve("day.in"), SMALL);
        rig.loader.open(file, 0);
        rig.finishAll();
        Files.writeString(file, "theirs");
        dialogs.answer = Question.CHANGED_ON_DISK.usual();
        rig.saver.save();
        rig.finishAll();
        assertThat(dialogs.asked).containsExactly("CHANGED_ON_DISK day.in");
        assertThat(file).hasContent("theirs");
    }

    @ParameterizedTest
    @ValueSource(strings = {" ", ",", "; ", "\t"})
    void theLargestDayPastedAsOneLineStaysEditable(String separator) throws Exception {
        String line = new String(Sample.LARGEST_SIZE.bytes(), UTF_8).strip().replaceAll("\\s", separator);
        SourceText admitted = SourceText.of(rig.editor.admitPaste("", line, "").orElseThrow());
        assertThat(admitted.isEditable()).isTrue();
        assertThat(Input.read(admitted.open()).days()).containsExactly(Sample.LARGEST_SIZE.day());
    }

    @Test
    void tidyKeepsSevenThousandCarsEditable() {
        String strict = StrictText.of(Days.rush(9, 7000, 9));
        rig.editor.edit(SourceText.withShortLines(strict.replace('\n', ' ')));
        rig.editor.tidy();
        rig.finishAll();
        assertThat(rig.showing()).isEqualTo(strict);
        assertThat(rig.document.document().text().isEditable()).isTrue();
    }

    @Test
    void tidyLeavesATextAloneThatItWouldMakeTooLong() {
        String days = "13000\n" + "1 1 1 1 1 -1\n".repeat(13_000);
        rig.editor.edit(days);
        rig.editor.tidy();
        rig.finishAll();
        assertThat(rig.showing()).isEqualTo(days);
        assertThat(rig.notifications.bannerProperty().get().orElseThrow().title())
                .contains("too large");
    }

    @ParameterizedTest
    @CsvSource({
        "slide,PNG,slide.png",
        "slide.v2,GIF,slide.v2.gif",
        "Day.CSV,CSV,Day.CSV",
        "answer,REVENUE,answer",
        "01,INPUT,01"
    })
    void picturesAndTablesGetTheirExtension(String typed, FileKind kind, String name) {
        dialogs.file = Optional.of(folder.resolve(typed));
        assertThat(rig.dialogs.chooseToSave("", kind, "", Optional.empty())).hasValue(folder.resolve(name));
    }

    @Test
    void anAddedExtensionDoesNotReplaceAFileUnasked() throws IOException {
        Files.createFile(folder.resolve("slide.png"));
        dialogs.file = Optional.of(folder.resolve("slide"));
        assertThat(rig.dialogs.chooseToSave("", FileKind.PNG, "x", Optional.empty()))
                .isEmpty();
        assertThat(dialogs.asked).endsWith("FILE_EXISTS slide.png");
    }

    @Test
    void aWrappedProblemIsToldByItsCause() {
        Throwable wrapped = new RuntimeException(new InvocationTargetException(new AccessDeniedException("day.in")));
        assertThat(Notifications.describe(wrapped)).isEqualTo("permission denied");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "#include <cstdio>/int main() {/return 0;/} | this is a program",
                "n, m = map(int, input().split())/print(0) | this is a program",
                "public class A {/public static void main(String[] a) {}/} | this is a program",
                "int main() {}/1 2/3 10 20 1 2 -2 -1 | leaves while still in the queue",
                "The main input is below | has no numbers"
            })
    void aPastedProgramIsCalledOne(String text, String reason) {
        rig.loader.paste(text.replace('/', '\n'));
        rig.finishAll();
        assertThat(rig.notifications.bannerProperty().get().orElseThrow().text())
                .contains(reason);
    }
}
