package garage.ui.document;

import static org.assertj.core.api.Assertions.assertThat;

import garage.input.SourceText;
import garage.ui.dialogs.Answer;
import garage.ui.dialogs.DialogService;
import garage.ui.dialogs.FileKind;
import garage.ui.dialogs.Question;
import garage.ui.jobs.Job;
import garage.ui.jobs.Notification;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;

/**
 * Does random things to a document and answers its dialogs at random, while jobs finish at random moments. It keeps its
 * own account of what may be written and dropped, and checks that after every piece of work.
 */
final class RandomUser implements DialogService {
    private record SaveRequest(int serial, String text) {}

    /** How often each thing worth testing has really happened. */
    final Map<String, Integer> seen = new TreeMap<>();

    private final Random random;
    private final Path folder;
    private final DocumentRig rig;
    private final OtherProgram disk;
    private final ExportRules exports;
    private final Queue<SaveRequest> saveRequests = new ArrayDeque<>();
    private final Set<String> mayBeDropped = new HashSet<>();
    private final Set<Path> changedByOthers = new HashSet<>();
    private String typed;
    private int serial;

    private boolean hasLooked;
    private Job load;

    RandomUser(long seed, Path folder) {
        random = new Random(seed);
        this.folder = folder;
        rig = new DocumentRig(folder, this);
        typed = rig.showing();
        mayBeDropped.add(typed);
        disk = new OtherProgram(random, folder);
        exports = new ExportRules(rig, disk);
        rig.document.stateProperty().subscribe((before, now) -> follow(before, now));
    }

    void act(int times) {
        List<Runnable> actions = List.of(
                () -> load(() -> rig.loader.open(disk.someInput(), 0)),
                this::openAndFix,
                () -> load(rig.loader::reload),
                () -> load(() -> rig.loader.paste(disk.freshText())),
                () -> type(disk.freshText()),
                () -> rig.editor.admitPaste("", disk.freshText(), "").ifPresent(this::type),
                () -> type(disk.unfinishedText()),
                () -> load(rig.loader::openNewDay),
                rig.editor::tidy,
                () -> save(rig.saver::save),
                () -> save(rig.saver::saveAs),
                () -> export(rig.exports::revenue),
                () -> export(rig.exports::trace),
                this::quitSoonAfterAnExport,
                () -> export(() -> rig.exports.copyRevenue(this::copied)),
                this::comeBack,
                this::comeBack,
                this::closeBanner,
                this::changeFileBehindItsBack,
                this::changeFileBehindItsBack,
                this::startCheck,
                this::cancel,
                this::followBanner,
                this::changeFileBehindItsBack,
                () -> Optional.of(random.nextInt(3)).filter(draw -> draw == 0).ifPresent(draw -> rig.quitGuard.quit()));
        for (int i = 0; i < times && !rig.closed; i++) {
            actions.get(random.nextInt(actions.size())).run();
            work(random.nextInt(12));
            if (hasLooked && !rig.closed && rig.jobs.running().isEmpty()) {
                new ScreenRules(rig, disk, folder, this::note).check();
            }
        }
        work(Integer.MAX_VALUE);
        rig.drafts.close();
        if (rig.closed) {
            assertThat(mayBeDropped).as("the text at quitting").contains(rig.showing());
            note("quit");
        } else {
            assertThat(rig.document.state()).isInstanceOf(OtherProgram.stateOf(rig.showing()));
        }
    }

    private void load(Runnable command) {
        List<Job> before = rig.jobs.running();
        command.run();
        rig.jobs.running().stream()
                .filter(job -> !before.contains(job) && job.kind() == Job.Kind.OPTIONAL)
                .forEach(job -> load = job);
    }

    /** What someone does who meets an error: go to the other program, change the file and come back. */
    private void openAndFix() {
        Path file = disk.someInput();
        load(() -> rig.loader.open(file, 0));
        work(random.nextInt(12));
        change(file);
    }

    private void export(Runnable command) {
        boolean isLoading = rig.jobs.isRunning(load);
        exports.commandGiven(isLoading);
        if (rig.document.state() instanceof DocumentState.Unfinished) {
            note("export of an unfinished day");
        }
        if (isLoading) {
            note("export during a load");
        }
        command.run();
    }

    private void quitSoonAfterAnExport() {
        export(rig.exports::revenue);
        work(random.nextInt(4));
        if (!rig.closed && random.nextInt(4) == 0) {
            rig.quitGuard.quit();
        }
    }

    private void copied(String revenue) {
        exports.checkCopy(revenue);
        note("copy");
    }

    private void comeBack() {
        hasLooked = true;
        rig.watch.look();
    }

    private void closeBanner() {
        someBanner().ifPresent(rig.notifications::dismiss);
    }

    private Optional<Notification> someBanner() {
        return (random.nextBoolean() ? rig.notifications.bannerProperty() : rig.notifications.fileNoteProperty()).get();
    }

    private void type(String text) {
        typed = text;
        rig.editor.edit(text);
    }

    private void save(Runnable command) {
        saveRequests.add(new SaveRequest(serial, rig.showing()));
        command.run();
    }

    /** As far as the document goes, a check is a job that ends by offering a day. */
    private void startCheck() {
        Document failing = Document.ours("failing.in", SourceText.of(disk.freshText()));
        rig.jobs.start(
                Job.Kind.OPTIONAL,
                "checking",
                job -> new DocumentLoader.Request("failing.in", () -> failing, 1, 0, () -> note("check shown")),
                request -> rig.loader.openUnasked(request, () -> {}),
                problem -> {});
    }

    private void cancel() {
        hasLooked = false;
        rig.jobs
                .latestProperty()
                .get()
                .filter(job -> job.kind() != Job.Kind.REQUIRED)
                .ifPresent(rig.jobs::cancel);
    }

    private void followBanner() {
        someBanner()
                .flatMap(Notification::remedy)
                .ifPresent(remedy -> remedy.action().run());
    }

    private void changeFileBehindItsBack() {
        change(rig.document
                .document()
                .file()
                .filter(open -> random.nextBoolean())
                .orElseGet(disk::someInput));
    }

    /** Not during a write: nothing can protect a change made between the user's consent and the write. */
    private void change(Path file) {
        if (rig.jobs.running().stream().noneMatch(job -> job.kind() == Job.Kind.REQUIRED)) {
            disk.change(file);
            changedByOthers.add(file);
            hasLooked = false;
            if (random.nextBoolean()) {
                comeBack();
            }
        }
    }

    private void follow(DocumentState before, DocumentState now) {
        String dropped = before.document().text().text();
        assertThat(rig.jobs.isDialogOpen()).as("a change under a dialog").isFalse();
        if (serial != rig.document.serial()) {
            assertThat(mayBeDropped).as("a replaced text").contains(dropped);
            if (now.document().name().equals("failing.in") && !before.document().isOurs()) {
                assertThat(before.document().file())
                        .as("a text that a check replaced")
                        .isPresent();
            }
            serial = rig.document.serial();
            mayBeDropped.add(rig.showing());
            now.document().file().ifPresent(changedByOthers::remove);
        } else if (!rig.showing().equals(typed)) {
            assertThat(rig.showing().split("\\s+")).as("a tidied text").isEqualTo(dropped.split("\\s+"));
            note("tidy");
        }
        typed = rig.showing();
    }

    private void work(int pieces) {
        for (int i = 0; i < pieces && rig.background.size() + rig.uiThread.size() > 0; i++) {
            if (rig.uiThread.isEmpty() || (!rig.background.isEmpty() && random.nextBoolean())) {
                rig.background.remove(random.nextInt(rig.background.size())).run();
                inspectDisk();
            } else {
                rig.uiThread.remove().run();
            }
        }
    }

    private void inspectDisk() {
        disk.writtenByGarage().forEach((file, before) -> {
            String content = disk.contentOf(file).orElseThrow();
            if (exports.isAnExport(file)) {
                exports.checkFile(file, content);
                note("export");
            } else {
                SaveRequest done = new SaveRequest(serial, content);
                assertThat(saveRequests).as("a save").contains(done);
                // Earlier requests were cancelled, and must never be carried out after this one.
                while (!saveRequests.element().equals(done)) {
                    saveRequests.remove();
                }
                if (changedByOthers.contains(file) && before.isPresent()) {
                    assertThat(before)
                            .as("another program's change")
                            .hasValue(rig.document.document().saved().text());
                }
                mayBeDropped.add(content);
                note("save");
            }
        });
    }

    private void linger() {
        if (!rig.background.isEmpty()) {
            note("job under a dialog");
        }
        work(random.nextInt(8));
    }

    private void note(String event) {
        seen.merge(event, 1, Integer::sum);
    }

    @Override
    public Optional<Path> chooseToOpen(String title, FileKind kind) {
        return Optional.of(disk.someInput());
    }

    @Override
    public Optional<Path> chooseToSave(String title, FileKind kind, String proposedName, Optional<Path> near) {
        String showing = rig.showing();
        if (kind != FileKind.INPUT) {
            exports.checkText();
        }
        linger();
        if (random.nextInt(4) == 0) {
            return Optional.empty();
        }
        Path file = kind == FileKind.INPUT ? disk.someInput() : exports.newFile(folder, kind, showing);
        // The system's dialog asks before it gives the name of a file that exists.
        changedByOthers.remove(file);
        return Optional.of(file);
    }

    @Override
    public Answer ask(Question question, String subject, String details) {
        String showing = rig.showing();
        linger();
        Answer answer = Answer.values()[random.nextInt(3)];
        note(question.name());

        if (question == Question.UNSAVED_EDITS && answer == Answer.NO) {
            mayBeDropped.add(showing);
        } else if (question == Question.UNSAVED_EDITS && answer == Answer.YES) {
            saveRequests.add(new SaveRequest(serial, showing));
        } else if (question == Question.CHANGED_ON_DISK && answer == Answer.YES) {
            changedByOthers.remove(folder.resolve(subject));
        } else if (question == Question.EXPORT_OF_CHANGED && answer == Answer.NO) {
            exports.choseWhatIsShown();
        }
        return answer;
    }
}
