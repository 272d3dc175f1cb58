package garage.check.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** A process and all that it starts. */
final class ProcessTree {
    private static final String MARK_NAME = "GARAGE_RUN";
    private static final int MOST_SWEEPS = 100;

    private final String mark = UUID.randomUUID().toString();
    private final Set<String> strangers;
    private final Set<ProcessHandle> members = new HashSet<>();
    final Process root;

    /** {@code strangers} are processes known to be older, which need not be looked at. */
    ProcessTree(ProcessBuilder builder, Set<String> strangers) throws IOException {
        this.strangers = strangers;
        builder.environment().put(MARK_NAME, mark);
        root = builder.start();
        members.add(root.toHandle());
    }

    /** Notes today's descendants, because one whose parent has died can no longer be traced to the root. */
    synchronized void watch() {
        List<ProcessHandle> found = root.descendants().toList();
        // Windows reuses ids. Once the root has ended, Java takes the children of any earlier process with its id for
        // its own.
        if (root.isAlive()) {
            members.addAll(found);
        }
    }

    synchronized void end() {
        if (root.isAlive()) {
            watch();
        }
        // A member may start another just before it dies, so sweep until nothing new turns up.
        int sweeps = 0;
        do {
            members.forEach(ProcessHandle::destroyForcibly);
        } while (members.addAll(marked()) && ++sweeps < MOST_SWEEPS);
    }

    /** Where the system shows environments, the inherited mark finds even orphans that were never seen. */
    private List<ProcessHandle> marked() {
        return everyProcess().stream()
                .filter(id -> !strangers.contains(id) && hasMark(id))
                .flatMap(id -> ProcessHandle.of(Long.parseLong(id)).stream())
                .toList();
    }

    /** The ids in {@code /proc}, or none where there is no such folder. */
    static Set<String> everyProcess() {
        String[] ids = new File("/proc").list((folder, name) -> Character.isDigit(name.charAt(0)));
        return ids == null ? Set.of() : Set.copyOf(Arrays.asList(ids));
    }

    private boolean hasMark(String id) {
        try (InputStream environment = new FileInputStream("/proc/" + id + "/environ")) {
            return new String(environment.readAllBytes(), ISO_8859_1).contains(mark);
        } catch (IOException e) {
            return false;
        }
    }
}
