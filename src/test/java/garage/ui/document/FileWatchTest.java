package garage.ui.document;

import static org.assertj.core.api.Assertions.assertThat;

import garage.input.Sample;
import garage.ui.ScriptedDialogs;
import garage.ui.dialogs.Answer;
import garage.ui.jobs.Notification;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileWatchTest {
    private final ScriptedDialogs dialogs = new ScriptedDialogs();

    @TempDir
    Path folder;

    private DocumentRig rig;
    private Path file;

    private static String day(int rate) {
        return "1 1 " + rate + " 3 1 -1";
    }

    @BeforeEach
    void openAFile() throws IOException {
        rig = new DocumentRig(folder, dialogs);
        file = Files.writeString(folder.resolve("day.in"), day(1));
        rig.loader.open(file, 0);
        rig.finishAll();
    }

    /** Windows cannot delete the folder while a draft is locked. */
    @AfterEach
    void closeTheDrafts() {
        rig.drafts.close();
    }

    private Optional<Notification> note() {
        return rig.notifications.fileNoteProperty().get();
    }

    private String comeBack() {
        rig.watch.look();
        rig.finishAll();
        return note().map(Notification::title).orElse("");
    }

    @Test
    void theBannerShowsExactlyWhileTheFileDiffersAndThatWasNotDismissed() throws IOException {
        Random random = new Random(1);
        String lastSeen = day(1);
        boolean isDismissed = false;
        dialogs.answer = Answer.YES;
        for (int turn = 0; turn < 400; turn++) {
            switch (random.nextInt(7)) {
                case 0, 1 -> Files.writeString(file, day(1 + random.nextInt(3)));
                case 2 -> Files.deleteIfExists(file);
                case 3 -> rig.editor.edit(day(1 + random.nextInt(3)));
                case 4 -> rig.saver.save();
                case 5 -> rig.loader.reload();
                default -> {
                    isDismissed |= note().isPresent();
                    note().ifPresent(rig.notifications::dismiss);
                }
            }
            rig.finishAll();
            String onDisk = Files.exists(file) ? Files.readString(file) : "";
            isDismissed &= onDisk.equals(lastSeen);
            lastSeen = onDisk;
            String shown = rig.showing();
            boolean isQuiet =
                    isDismissed || onDisk.equals(rig.document.document().saved().text());
            assertThat(comeBack())
                    .as("turn %d", turn)
                    .matches(isQuiet ? "" : onDisk.isEmpty() ? "day.in was deleted.*" : "day.in was changed.*");
            assertThat(rig.showing()).isEqualTo(shown);
        }
    }

    @Test
    void aLookThatASaveOrAnotherDocumentOvertakesSaysNothing() throws IOException {
        rig.editor.edit(day(2));
        rig.finishAll();
        rig.saver.save();
        rig.watch.look();
        rig.background.remove(0).run();
        rig.background.remove(0).run();
        rig.notifications.fileNoteProperty().subscribe(note -> assertThat(note).isEmpty());
        rig.finishAll();
        assertThat(note()).isEmpty();

        Files.writeString(file, day(3));
        rig.loader.open(Sample.STATEMENT_2);
        assertThat(comeBack()).isEmpty();
    }

    @Test
    void reloadAsksAboutEditsAndTheBannerStaysUntilItIsDone() throws IOException {
        Files.writeString(file, day(2));
        comeBack();
        rig.editor.edit(day(3));
        for (Answer answer : new Answer[] {Answer.CANCEL, Answer.NO}) {
            dialogs.answer = answer;
            note().orElseThrow().remedy().orElseThrow().action().run();
            rig.finishAll();
        }
        assertThat(dialogs.asked).containsExactly("UNSAVED_EDITS day.in", "UNSAVED_EDITS day.in");
        assertThat(rig.showing()).isEqualTo(day(2));
        assertThat(note()).isEmpty();
    }

    /** A change that keeps the size and the time shows whether the file was read. */
    @Test
    void aLargeFileIsReadAgainOnlyIfItsSizeOrTimeIsNew() throws IOException {
        String padding = "\n".repeat(2 << 20);
        Files.writeString(file, day(1) + padding);
        rig.loader.reload();
        rig.finishAll();
        Files.setLastModifiedTime(file, FileTime.fromMillis(10_000));
        assertThat(comeBack()).isEmpty();
        Files.setLastModifiedTime(Files.writeString(file, day(2) + padding), FileTime.fromMillis(10_000));
        assertThat(comeBack()).isEmpty();
        Files.setLastModifiedTime(file, FileTime.fromMillis(20_000));
        assertThat(comeBack()).contains("was changed");
    }

    @Test
    void theAnswerFileIsComparedAgainToo() throws IOException {
        for (String stored : new String[] {"3", "4"}) {
            Files.writeString(folder.resolve("day.out"), stored);
            assertThat(comeBack()).isEmpty();
            assertThat(rig.document
                            .state()
                            .shown()
                            .answer()
                            .orElseThrow()
                            .difference()
                            .isEmpty())
                    .isEqualTo(stored.equals("3"));
        }
    }
}
