package garage.input;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The one table of which answer belongs to which test. Letter case does not count. A path here has a slash after each folder. */
public final class TestNames {
    /** A name, and what stands in its place in the answer's path. The first is the usual one. */
    private record Form(Pattern name, List<String> answers) {
        Form(String name, String answers) {
            this(Pattern.compile(name, Pattern.CASE_INSENSITIVE | Pattern.DOTALL), List.of(answers.split(" ")));
        }

        boolean fits(String given) {
            return name.matcher(given).matches();
        }

        Stream<String> answersOf(String given) {
            return fits(given) ? answers.stream().map(name.matcher(given)::replaceFirst) : Stream.empty();
        }
    }

    private static final List<Form> TESTS = List.of(
            new Form("^(.+)\\.inp?(\\.[0-9][0-9a-z-]*|)\\z", "$1.out$2 $1.ans$2 $1.OUT$2 $1.sol$2"),
            new Form("^input([0-9_-]*\\.txt)\\z", "output$1 ans$1 $0"));
    /** Other files have such names too. The first has "in" or "input" as a word of its own. */
    private static final List<Form> LIKELY_TESTS = List.of(
            new Form("^((|.*[^a-z])in(put|)(|[^a-z].*))\\.txt\\z", "$2out$3$4.txt $2ans$4.txt $1.out $1.ans $0"),
            new Form("^input(\\.[0-9]+)\\z", "output$1"));
    /** Polygon's tests. A number could be any file's name, so its neighbours must show that it is a test. */
    private static final Form NUMBER = new Form("^[0-9]+\\z", "$0.a $0.out $0.ans $0.OUT");
    /** Likely a test in a folder of inputs. */
    private static final Form TEXT = new Form("^(.+)\\.txt\\z", "$1.out $1.ans $1.OUT $0");
    /** Any other file that is opened as an input. */
    private static final Form OTHER = new Form("^(.+)\\.[^.]*\\z|^(.*)\\z", "$1$2.out $1$2.ans $1$2.OUT");

    /** An answer is in its test's folder, or in such a one beside it. */
    private static final Form FOLDER = new Form("^(.*)input/\\z", "$1output/");
    /** People also keep their solution's output in these, so they count only for a test with no answer beside it. */
    private static final Form SPARE_FOLDER = new Form("^(.*)in(puts)/\\z|^(|.*[/_.-])in/\\z", "$1$3out$2/");

    private static final Pattern MAY_BE_A_WRITE_UP = Pattern.compile("(?is).*\\.sol(\\.[0-9][0-9a-z-]*)?");
    private static final Pattern LIKE_AN_ANSWER =
            Pattern.compile("(?is).*\\.(out|ans)(\\.[0-9][0-9a-z-]*)?|[0-9]+\\.a|output.*");

    private TestNames() {}

    /** Whether judges give such a file name to a test's input, and to nothing else. */
    public static boolean isTest(String name) {
        return TESTS.stream().anyMatch(form -> form.fits(name));
    }

    /** Whether it is a test if it starts with a number. */
    public static boolean isLikelyATest(String path) {
        String name = fileOf(path);
        boolean isAmongInputs = FOLDER.fits(folderOf(path)) || SPARE_FOLDER.fits(folderOf(path));
        return LIKELY_TESTS.stream().anyMatch(form -> form.fits(name))
                || (isAmongInputs && TEXT.fits(name) && !isLikeAnAnswer(name));
    }

    public static boolean isLikeAnAnswer(String name) {
        return LIKE_AN_ANSWER.matcher(name).matches();
    }

    /** The usual name of an input's answer. */
    public static String answerFor(String name) {
        return namesFor(name).get(0);
    }

    private static List<String> namesFor(String input) {
        return Stream.of(TESTS, LIKELY_TESTS, List.of(NUMBER, TEXT, OTHER))
                .flatMap(List::stream)
                .filter(form -> form.fits(input))
                .findFirst()
                .orElseThrow()
                .answersOf(input)
                .toList();
    }

    /**
     * The answers that exist, the most likely first. Letter case matters only if it is all that tells two inputs apart.
     *
     * @param spellings gives the paths that exist and equal the given one in any letter case
     * @param hasWords is asked about a {@code .sol} file, which may be a text about the solution
     */
    public static List<String> answersOf(
            String input, Function<String, List<String>> spellings, Predicate<String> hasWords) {
        boolean caseMatters = spellings.apply(input).size() > 1;
        Function<Stream<String>, List<String>> in = folders -> folders.flatMap(
                        folder -> namesFor(fileOf(input)).stream().map(folder::concat))
                .flatMap(wanted -> spellings.apply(wanted).stream()
                        .filter(path -> !path.equals(input) && (!caseMatters || path.equals(wanted))))
                .distinct()
                .filter(path -> !(MAY_BE_A_WRITE_UP.matcher(path).matches() && hasWords.test(path)))
                .toList();
        String folder = folderOf(input);
        List<String> answers = in.apply(Stream.concat(Stream.of(folder), FOLDER.answersOf(folder)));
        return answers.isEmpty() ? in.apply(SPARE_FOLDER.answersOf(folder)) : answers;
    }

    public static String folderOf(String path) {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }

    public static String fileOf(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
