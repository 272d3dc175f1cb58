package garage.ui.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import garage.input.SourceText;
import garage.ui.dialogs.Answer;
import garage.ui.dialogs.DialogService;
import garage.ui.dialogs.FileKind;
import garage.ui.dialogs.Question;
import garage.ui.jobs.Job;
import garage.ui.jobs.Notification;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.HashMap;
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
    private final Map<Path, String> disk = new HashMap<>();
    private final Map<Path, String> exportedFrom = new HashMap<>();
    private final Queue<SaveRequest> saveRequests = new ArrayDeque<>();
    private final Set<String> mayBeDropped = new HashSet<>();
    private final Set<Path> changedByOthers = new HashSet<>();
    private String typed;
    private int serial;
    private int texts;

    RandomUser(long seed, Path folder) {
        random = new Random(seed);
        this.folder = folder;
        rig = new DocumentRig(folder, this);
        typed = rig.showing();
        mayBeDropped.add(typed);
        for (String name : List.of("a.in", "b.in")) {
            put(folder.resolve(name), freshText());
        }
        rig.document.stateProperty().subscribe((before, now) -> follow(before, now));
    }

    void act(int times) {
        List<Runnable> actions = List.of(
                () -> rig.loader.open(someInput(), 0),
                rig.loader::reload,
                () -> rig.loader.paste(freshText()),
                () -> type(freshText()),
                () -> type(freshText()),
                () -> rig.editor.admitPaste("", freshText(), "").ifPresent(this::type),
                rig.editor::tidy,
                () -> save(rig.saver::save),
                () -> save(rig.saver::saveAs),
                rig.exports::revenue,
                this::startCheck,
                this::cancel,
                this::followBanner,
                this::changeFileBehindItsBack,
                () -> Optional.of(random.nextInt(3)).filter(draw -> draw == 0).ifPresent(draw -> rig.quitGuard.quit()));
        for (int i = 0; i < times && !rig.closed; i++) {
            actions.get(random.nextInt(actions.size())).run();
            work(random.nextInt(5));
        }
        work(Integer.MAX_VALUE);
        if (rig.closed) {
            assertThat(mayBeDropped).as("the text at quitting").contains(rig.showing());
            note("quit");
        } else {
            assertThat(rig.document.state())
                    .isInstanceOf(
                            revenueOf(rig.showing()).isPresent()
                                    ? DocumentState.Valid.class
                                    : DocumentState.Invalid.class);
        }
    }

    /** Every text is different, and so is its revenue: the car's weight. */
    private String freshText() {
        return "1 1  1  " + ++texts + (random.nextInt(4) == 0 ? "  1 oops" : "  1 -1");
    }

    private static Optional<String> revenueOf(String text) {
        String[] words = text.strip().split("\\s+");
        return text.contains("oops") ? Optional.empty() : Optional.of(words[0].equals("3") ? "5300" : words[3]);
    }

    private Path someInput() {
        return folder.resolve(List.of("a.in", "b.in", "c.in").get(random.nextInt(3)));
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
        Document failing = Document.ours("failing.in", SourceText.of(freshText()));
        rig.jobs.start(
                Job.Kind.OPTIONAL,
                "checking",
                job -> new DocumentLoader.Request("failing.in", () -> failing, 1, 0, () -> note("check shown")),
                request -> rig.loader.openUnasked(request, () -> {}),
                problem -> {});
    }

    private void cancel() {
        rig.jobs
                .latestProperty()
                .get()
                .filter(job -> job.kind() != Job.Kind.REQUIRED)
                .ifPresent(rig.jobs::cancel);
    }

    private void followBanner() {
        rig.notifications
                .bannerProperty()
                .get()
                .flatMap(Notification::remedy)
                .ifPresent(remedy -> remedy.action().run());
    }

    /** Not during a write: nothing can protect a change made between the user's consent and the write. */
    private void changeFileBehindItsBack() {
        if (rig.jobs.running().isEmpty()) {
            rig.document.document().file().ifPresent(file -> {
                put(file, freshText());
                changedByOthers.add(file);
            });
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
        for (File each : folder.toFile().listFiles((parent, name) -> name.matches(".*\\.(in|out)"))) {
            Path file = each.toPath();
            String content = contentOf(each);
            if (content.equals(disk.put(file, content))) {
                continue;
            }
            if (exportedFrom.containsKey(file)) {
                assertThat(revenueOf(exportedFrom.get(file))).as("an export").hasValue(content.strip());
                note("export");
            } else {
                SaveRequest done = new SaveRequest(serial, content);
                assertThat(saveRequests).as("a save").contains(done);
                // Earlier requests were cancelled, and must never be carried out after this one.
                while (!saveRequests.element().equals(done)) {
                    saveRequests.remove();
                }
                assertThat(changedByOthers).as("another program's change").doesNotContain(file);
                mayBeDropped.add(content);
                note("save");
            }
        }
    }

    private void put(Path file, String text) {
        try {
            Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        disk.put(file, text);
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
        return Optional.of(someInput());
    }

    @Override
    public Optional<Path> chooseToSave(String title, FileKind kind, String proposedName, Optional<Path> near) {
        String showing = rig.showing();
        linger();
        if (random.nextInt(4) == 0) {
            return Optional.empty();
        }
        Path file = kind == FileKind.INPUT ? someInput() : folder.resolve(exportedFrom.size() + ".out");
        if (kind == FileKind.REVENUE) {
            exportedFrom.put(file, showing);
        }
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
        }
        return answer;
    }
}
