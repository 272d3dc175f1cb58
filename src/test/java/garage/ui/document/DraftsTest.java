package garage.ui.document;

import static org.assertj.core.api.Assertions.assertThat;

import garage.ui.ScriptedDialogs;
import garage.ui.dialogs.Answer;
import garage.ui.dialogs.Question;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DraftsTest {
    @TempDir
    Path folder;

    private final ScriptedDialogs dialogs = new ScriptedDialogs();

    private final List<IOException> failures = new ArrayList<>();

    private Path drafts() {
        return folder.resolve("drafts");
    }

    private Drafts keepDrafts(DocumentRig rig) {
        Drafts drafts = new Drafts(drafts(), rig.document, Runnable::run, failures::add);
        drafts.offer(rig.jobs, rig.dialogs, rig.loader);
        rig.finishAll();
        return drafts;
    }

    /** A draft as format 1 has it: "1 1 2 30 1 -1", edited from "1 1 2 3 1 -1". */
    private void leaveDraftBehind() throws IOException {
        Files.writeString(
                Files.createDirectories(drafts()).resolve("1.draft"),
                "format=1\nname=day.in\nfile=day.in\ntext=MSAxIDIgMzAgMSAtMQ==\nsaved=MSAxIDIgMyAxIC0x\n");
    }

    @Test
    void editsAreKeptUntilTheyAreSaved() throws IOException {
        DocumentRig rig = new DocumentRig(folder, dialogs);
        keepDrafts(rig);
        rig.editor.edit("half a day");
        Path copy = Files.copy(DraftFile.allIn(drafts()).get(0), folder.resolve("copy"));
        DraftFile left = DraftFile.claim(copy).orElseThrow();
        assertThat(left.read()).hasValue(rig.document.document());
        left.release();

        dialogs.file = Optional.of(folder.resolve("day.in"));
        rig.saver.save();
        rig.finishAll();
        assertThat(drafts()).isEmptyDirectory();
    }

    @Test
    void aDraftLeftBehindIsRestoredAsUnsavedEditsAndOfferedToNoOtherWindow() throws IOException {
        leaveDraftBehind();
        dialogs.answer = Question.DRAFT.usual();
        DocumentRig rig = new DocumentRig(folder, dialogs);
        Drafts kept = keepDrafts(rig);
        assertThat(rig.document.document().file()).hasValue(Path.of("day.in"));
        assertThat(rig.document.document().isEdited()).isTrue();
        assertThat(rig.document.playback().timeline().finalRevenue()).isEqualTo(60);

        keepDrafts(new DocumentRig(folder, dialogs));
        assertThat(dialogs.asked).containsExactly("DRAFT day.in");
        kept.close();
        assertThat(drafts()).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFileIsOverwrittenInPlaceOnlyOnceADraftHoldsItsNewText(boolean isEdited) throws IOException {
        Path file = Files.writeString(folder.resolve("day.in"), "old");
        if (!OS.WINDOWS.isCurrentOs()) {
            Files.createLink(folder.resolve("second name"), file);
        }
        DocumentRig rig = new DocumentRig(folder, dialogs);
        if (isEdited) {
            rig.editor.edit("half a day");
        }
        dialogs.file = Optional.of(file);
        rig.saver.saveAs();
        rig.finishAll();
        DraftFile copy = DraftFile.claim(Files.copy(
                        DraftFile.allIn(folder.resolve("drafts-of-saves")).get(0), folder.resolve("copy")))
                .orElseThrow();
        assertThat(copy.read()
                        .filter(Document::isEdited)
                        .map(draft -> draft.text().text()))
                .hasValue(Files.readString(file));
        copy.release();
        rig.drafts.close();
    }

    @Test
    void draftsThatCannotBeWrittenAreToldOfOnceAtTheFirstEdit() throws IOException {
        Files.createFile(drafts());
        DocumentRig rig = new DocumentRig(folder, dialogs);
        keepDrafts(rig);
        assertThat(failures).isEmpty();
        rig.editor.edit("1");
        rig.editor.edit("1 1");
        assertThat(failures).hasSize(1);
    }

    @Test
    void aDraftIsOfferedUntilItIsDiscarded() throws IOException {
        leaveDraftBehind();
        for (Answer answer : List.of(Answer.CANCEL, Answer.NO, Answer.YES)) {
            dialogs.answer = answer;
            keepDrafts(new DocumentRig(folder, dialogs));
        }
        assertThat(dialogs.asked).hasSize(2);
    }

    @Test
    void theOfferSaysWhichDraftItIsAndAnInvalidOneShowsItsOwnSavedDay() throws IOException {
        Path draft = Files.writeString(
                Files.createDirectories(drafts()).resolve("1.draft"),
                "format=1\nname=day.in\nfile=homework/day.in\ntext=MSAxIDIgb29wcw==\nsaved=MSAxIDIgMyAxIC0x\n");
        Files.setLastModifiedTime(
                draft,
                FileTime.from(LocalDateTime.of(2020, 3, 4, 15, 6)
                        .atZone(ZoneId.systemDefault())
                        .toInstant()));
        dialogs.answer = Answer.YES;
        DocumentRig rig = new DocumentRig(folder, dialogs);
        Drafts kept = keepDrafts(rig);
        assertThat(dialogs.lastDetails).isEqualTo("Folder: homework\nLast edit: 2020-03-04 at 15:06\n\n1 1 2 oops");
        assertThat(rig.document.playback().timeline().finalRevenue()).isEqualTo(6);
        assertThat(rig.document.dayBorrowedFrom()).isEmpty();
        kept.close();
    }
}
