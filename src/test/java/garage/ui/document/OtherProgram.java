package garage.ui.document;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.assertj.core.api.Assertions;

/** A second program at work in the user's folder. It keeps an account of what each file holds and has held. */
final class OtherProgram {
    private final Random random;
    private final Path folder;
    private final Map<Path, String> files = new HashMap<>();
    /** Oldest first, with nothing for a time when the file was gone. */
    private final Map<Path, List<Optional<String>>> history = new HashMap<>();

    private int texts;

    OtherProgram(Random random, Path folder) {
        this.random = random;
        this.folder = folder;
        for (String name : List.of("a.in", "b.in")) {
            put(folder.resolve(name), Optional.of(freshText()));
        }
    }

    /** Every text is different, and so is its revenue: the car's weight. One in four is broken. */
    String freshText() {
        return "1 1  1  " + ++texts + (random.nextInt(4) == 0 ? "  1 oops" : "  1 -1");
    }

    /** As {@link #freshText}, with no event or with one. */
    String unfinishedText() {
        return "1 1  1  " + ++texts + (random.nextBoolean() ? "  1" : "");
    }

    static Optional<String> revenueOf(String text) {
        String[] words = text.strip().split("\\s+");
        return !text.contains("-1") ? Optional.empty() : Optional.of(words[0].equals("3") ? "5300" : words[3]);
    }

    static Class<?> stateOf(String text) {
        if (text.contains("oops")) {
            return DocumentState.Invalid.class;
        }
        return revenueOf(text).isPresent() ? DocumentState.Valid.class : DocumentState.Unfinished.class;
    }

    Path someInput() {
        return folder.resolve(List.of("a.in", "b.in", "c.in").get(random.nextInt(3)));
    }

    static Path answerOf(Path input) {
        return input.resolveSibling(input.getFileName().toString().replace(".in", ".ans"));
    }

    /** Rewrites, breaks, repairs, touches, deletes or restores an input or its answer. */
    void change(Path input) {
        Optional<String> now = contentOf(input);
        Path either = random.nextBoolean() ? input : answerOf(input);
        switch (random.nextInt(8)) {
            case 0, 1 -> put(input, Optional.of(freshText()));
            case 2 -> put(input, now.map(text -> text.replace("-1", "oops")));
            case 3 -> put(input, now.map(text -> text.replace("oops", "-1")));
            case 4 -> put(either, contentOf(either));
            case 5 -> put(either, Optional.empty());
            case 6 ->
                put(either, heldBy(either).get(random.nextInt(heldBy(either).size())));
            default -> put(answerOf(input), now.flatMap(OtherProgram::revenueOf));
        }
    }

    Optional<String> contentOf(Path file) {
        return Optional.ofNullable(files.get(file));
    }

    List<Optional<String>> heldBy(Path file) {
        return history.computeIfAbsent(file, unused -> new ArrayList<>(List.of(Optional.empty())));
    }

    /** Tells later what a file has held from now on. */
    Function<Path, List<Optional<String>>> watchFromNow() {
        Map<Path, Integer> lengths = new HashMap<>();
        history.forEach((file, held) -> lengths.put(file, held.size()));
        return file -> heldBy(file)
                .subList(lengths.getOrDefault(file, 1) - 1, heldBy(file).size());
    }

    /** The files that Garage has written since the last call, each with what it held before. */
    Map<Path, Optional<String>> writtenByGarage() {
        Map<Path, Optional<String>> written = new HashMap<>();
        for (File each : folder.toFile().listFiles((parent, name) -> name.matches(".*\\.(in|out|csv)"))) {
            Optional<String> now = Optional.of(Assertions.contentOf(each));
            if (!now.equals(contentOf(each.toPath()))) {
                written.put(each.toPath(), contentOf(each.toPath()));
                record(each.toPath(), now);
            }
        }
        return written;
    }

    private void put(Path file, Optional<String> text) {
        try {
            if (text.isPresent()) {
                Files.writeString(file, text.get());
            } else {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        record(file, text);
    }

    private void record(Path file, Optional<String> text) {
        files.compute(file, (same, before) -> text.orElse(null));
        heldBy(file).add(text);
    }
}
