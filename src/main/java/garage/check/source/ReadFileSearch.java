package garage.check.source;

import garage.check.trial.Probe;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds which of the supplied files a program reads. It takes them away by halves, and halves again any group that the program
 * misses. Their folders stay, since that is all that writing needs.
 */
record ReadFileSearch(SourceProgram program, Duration limit, Duration fullLimit) {
    /** Enough to find two files among all guesses. */
    private static final int MOST_GROUPS = 24;
    /** If a program's runs differ anyway, it seems to miss every group, so only the likeliest files are tried. */
    private static final int MOST_UNSTEADY = 3;

    FileHabits narrow(FileHabits found) throws IOException, InterruptedException {
        boolean isSteady = found.read().isEmpty() || found.isUnderstood() || isRepeatable(found);
        List<List<NamedFile>> groups = new ArrayList<>(
                isSteady
                        ? halves(found.read())
                        : found.read().stream()
                                .limit(MOST_UNSTEADY)
                                .map(List::of)
                                .toList());
        FileHabits fewest = found;
        List<NamedFile> read = new ArrayList<>();
        for (int tries = 0; tries < MOST_GROUPS && !groups.isEmpty(); tries++) {
            List<NamedFile> group = groups.remove(0);
            FileHabits without = without(group, fewest);
            boolean isMissed = !without.behavesLike(fewest);
            if (without.isUnderstood()) {
                fewest = without;
            } else if (isMissed && group.size() > 1) {
                groups.addAll(0, halves(group));
            } else if (isMissed && (isSteady || fewest.isUnderstood() || isRepeatable(without))) {
                read.addAll(group);
            }
        }
        return fewest.reading(read);
    }

    private static List<List<NamedFile>> halves(List<NamedFile> files) {
        int middle = files.size() / 2;
        return Stream.of(files.subList(0, middle), files.subList(middle, files.size()))
                .filter(half -> !half.isEmpty())
                .toList();
    }

    private FileHabits without(List<NamedFile> group, FileHabits habits) throws IOException, InterruptedException {
        List<NamedFile> fewer = NamedFile.changed(habits.supplied(), group, NamedFile::folder);
        List<Probe> probes = habits.runs().stream().map(ProbeRun::probe).toList();
        FileHabits without = program.probe(fewer, probes, limit);
        // A slow moment must not pass for a need of the file.
        boolean isInDoubt = group.size() == 1 && without.timesOut() && !habits.timesOut();
        return isInDoubt ? program.probe(fewer, probes, fullLimit) : without;
    }

    /** A program that prints the time, or memory that it never set, differs from run to run. */
    private boolean isRepeatable(FileHabits habits) throws IOException, InterruptedException {
        return habits.behavesLike(program.probe(habits.supplied(), List.of(Probe.values()), limit));
    }
}
