package garage.input;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The one table of which answer belongs to which test. Letter case does not count. A path here has a slash after each folder. */
public final class TestNames {
    /** {@code isGuessed} if other files have such names too. Then it is an answer only if it holds one whole number. */
    public record Answer(String path, boolean isGuessed) {}

    /** A name, and what stands in its place in the answer's path. The first is the usual one. */
    private record Form(Pattern name, List<String> sure, List<String> guessed) {
        Form(String name, String sure, String guessed) {
            this(Pattern.compile(name, Pattern.CASE_INSENSITIVE | Pattern.DOTALL), words(sure), words(guessed));
        }

        private static List<String> words(String text) {
            return text.isEmpty() ? List.of() : List.of(text.split(" "));
        }

        Stream<Answer> answersOf(String given) {
            Matcher parts = name.matcher(given);
            return Stream.concat(sure.stream(), guessed.stream())
                    .map(form -> new Answer(parts.replaceFirst(form), guessed.contains(form)));
        }
    }

    private static final List<Form> TESTS = List.of(
            new Form("^(.+)\\.inp?(\\.[0-9][0-9a-z-]*|)\\z", "$1.out$2 $1.ans$2 $1.OUT$2", "$1.sol$2"),
            new Form("^input([0-9_-]*\\.txt)\\z", "output$1", ""),
            new Form("^input(\\.[0-9]+)\\z", "", "output$1"));
    /** Polygon's tests. A number could be any file's name, so its neighbours must show that it is a test. */
    private static final Form NUMBER = new Form("^[0-9]+\\z", "$0.a $0.out $0.ans $0.OUT", "");
    /** Any other file that is opened as an input. */
    private static final Form OTHER = new Form("^(.+)\\.[^.]*\\z|^(.*)\\z", "$1$2.out $1$2.ans $1$2.OUT", "");
    /** An answer is in its test's folder, or in such a one beside it. */
    private static final List<Form> FOLDERS = List.of(
            new Form("^(.*)input/\\z", "$1output/", ""),
            new Form("^(.*)inputs/\\z", "", "$1outputs/"),
            new Form("^(|.*[/_.-])in/\\z", "", "$1out/"));

    private static final Pattern LIKE_AN_ANSWER =
            Pattern.compile("(?is).*\\.(out|ans)(\\.[0-9][0-9a-z-]*)?|[0-9]+\\.a|output.*");

    private TestNames() {}

    /** Whether judges give such a file name to a test's input. */
    public static boolean isTest(String name) {
        return matching(TESTS, name).findAny().isPresent();
    }

    public static boolean isLikeAnAnswer(String name) {
        return LIKE_AN_ANSWER.matcher(name).matches();
    }

    /** The usual name of an input's answer. */
    public static String answerFor(String name) {
        return candidates(name).get(0).path();
    }

    /** The paths that an input's answer may have, the most likely first. */
    static List<Answer> candidates(String input) {
        String folder = folderOf(input);
        String name = fileOf(input);
        Form form = Stream.concat(matching(TESTS, name), matching(List.of(NUMBER), name))
                .findFirst()
                .orElse(OTHER);
        return Stream.concat(
                        Stream.of(new Answer(folder, false)),
                        matching(FOLDERS, folder).flatMap(other -> other.answersOf(folder)))
                .flatMap(place -> form.answersOf(name)
                        .map(file -> new Answer(place.path() + file.path(), place.isGuessed() || file.isGuessed())))
                .toList();
    }

    /**
     * Those of them that exist. Letter case matters only if it is all that tells two inputs apart.
     *
     * @param spellings gives the paths that exist and equal the given one in any letter case
     */
    public static List<Answer> answersOf(String input, Function<String, List<String>> spellings) {
        boolean caseMatters = spellings.apply(input).size() > 1;
        return candidates(input).stream()
                .flatMap(wanted -> spellings.apply(wanted.path()).stream()
                        .filter(path -> !path.equals(input) && (!caseMatters || path.equals(wanted.path())))
                        .map(path -> new Answer(path, wanted.isGuessed())))
                .distinct()
                .toList();
    }

    private static Stream<Form> matching(List<Form> forms, String name) {
        return forms.stream().filter(form -> form.name().matcher(name).matches());
    }

    public static String folderOf(String path) {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }

    public static String fileOf(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
