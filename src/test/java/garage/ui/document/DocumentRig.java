package garage.ui.document;

import garage.input.Sample;
import garage.ui.dialogs.DialogService;
import garage.ui.dialogs.Dialogs;
import garage.ui.export.Exports;
import garage.ui.jobs.Jobs;
import garage.ui.jobs.Notifications;
import garage.ui.settings.Settings;
import garage.ui.settings.SettingsFile;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;

/** The document's models with no window and no threads: a test decides when each piece of work happens. */
final class DocumentRig {
    final List<Runnable> background = new ArrayList<>();
    final Queue<Runnable> uiThread = new ArrayDeque<>();
    final Jobs jobs = new Jobs(background::add, uiThread::add);
    final Notifications notifications = new Notifications();
    final OpenDocument document = new OpenDocument(Sample.STATEMENT_1, jobs);
    final Dialogs dialogs;
    final Drafts drafts;
    final DocumentSaver saver;
    final DocumentLoader loader;
    final DocumentEditor editor;
    final FileWatch watch;
    final Exports exports;
    final QuitGuard quitGuard;
    boolean closed;

    DocumentRig(Path folder, DialogService service) {
        Settings settings = new Settings(new SettingsFile(folder.resolve("settings")));
        dialogs = new Dialogs(service, jobs);
        // Only a save writes these drafts.
        drafts = new Drafts(folder.resolve("drafts-of-saves"), document, work -> {}, problem -> {});
        saver = new DocumentSaver(document, drafts, jobs, notifications, dialogs, settings);
        loader = new DocumentLoader(document, saver, jobs, notifications, settings, () -> {}, source -> {});
        editor = new DocumentEditor(document, loader, jobs, notifications);
        watch = new FileWatch(document, loader, saver, jobs, notifications);
        exports = new Exports(
                document,
                new ExportGuard(document, loader, watch, jobs, dialogs, Runnable::run),
                jobs,
                notifications,
                dialogs);
        quitGuard = new QuitGuard(saver, jobs, dialogs, () -> closed = true);
    }

    String showing() {
        return document.document().text().text();
    }

    void finishAll() {
        while (!background.isEmpty() || !uiThread.isEmpty()) {
            (background.isEmpty() ? uiThread.remove() : background.remove(0)).run();
        }
    }
}
