package garage.check.search;

import garage.check.trial.Excerpt;
import garage.check.trial.Trial;
import garage.simulation.Revenues;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds a program's answers in its output, even among prompts and debug prints. */
public final class AnswerReader {
    private static final Pattern PLAIN_NUMBER = Pattern.compile("0|-?[1-9][0-9]{0,39}");
    private static final Pattern NUMBER = Pattern.compile(
            "-?(?:[0-9]{1,3}(?:,[0-9]{3}){1,6}(?![0-9])|[0-9]++)(?:\\.[0-9]++)?(?:[eE]\\+?[0-9]{1,2})?");
    private static final Pattern AFTER_TAG = Pattern.compile("#\\h*[0-9]++[\\s:.]+(" + NUMBER.pattern() + ")");
    private static final String ALONE = "\n";
    private static final int LONGEST_NUMBER = 60;
    private static final int MOST_SEARCHED = 1 << 18;
    private static final int FURTHEST_FROM_END = 4;
    private static final int EXTRA_LINES_SHOWN = 5;

    /** A number in the output. Its label is the word before it, or {@link #ALONE} if it has a line to itself. */
    private record Token(String text, int start, String label) {
        Optional<BigInteger> value() {
            BigDecimal value = new BigDecimal(text.replace(",", ""));
            return value.stripTrailingZeros().scale() <= 0 ? Optional.of(value.toBigInteger()) : Optional.empty();
        }
    }

    /** One way to pick the answers to some days. It gives another count of tokens if it does not apply. */
    private interface Rule {
        List<Token> pick(String output, int days);
    }

    /** {@code formatError} ends a sentence, and says what to change. */
    record Answers(List<BigInteger> values, Optional<String> formatError) {}

    private final List<Rule> trusted;

    private AnswerReader(List<Rule> trusted) {
        this.trusted = trusted;
    }

    /** Finds out where the program puts its answers, from a run whose answers are known. */
    static AnswerReader learn(Trial probe, String output) {
        List<BigInteger> right = expected(probe);
        Rule usual = probe.numbered() ? AnswerReader::tagged : labelled(ALONE);
        List<Rule> rules = new ArrayList<>(List.of(usual, labelled(ALONE), AnswerReader::gluedToTags));
        tokens(output).stream()
                .filter(token -> token.value().equals(Optional.of(right.get(0))))
                .forEach(token -> rules.add(labelled(token.label())));
        rules.add(AnswerReader::first);
        IntStream.range(0, FURTHEST_FROM_END).forEach(back -> rules.add(fromEnd(back)));
        Rule learned = rules.stream()
                .filter(rule -> values(rule.pick(output, right.size())).equals(right))
                .findFirst()
                .orElse(usual);
        return new AnswerReader(List.of(learned, AnswerReader::tokensIfFew));
    }

    Optional<Answers> read(Trial trial, String output) {
        List<BigInteger> plain = readPlain(trial, output);
        if (!plain.isEmpty()) {
            return Optional.of(new Answers(plain, Optional.empty()));
        }
        // The right answers count in any likely place. A number is called a wrong answer only in the usual one.
        List<BigInteger> right = expected(trial);
        Stream<List<Token>> rightOnes = Stream.concat(trusted.stream(), Stream.of(fromEnd(0), AnswerReader::first))
                .map(rule -> rule.pick(output, right.size()))
                .filter(picked -> values(picked).equals(right));
        return rightOnes
                .findFirst()
                .or(() -> trusted.stream()
                        .map(rule -> rule.pick(output, right.size()))
                        .filter(picked -> values(picked).size() == right.size())
                        .findFirst())
                .map(picked -> new Answers(values(picked), Optional.of(formatError(trial, output, picked))));
    }

    /** The answers if the output is exactly what a judge wants, apart from white space. */
    private static List<BigInteger> readPlain(Trial trial, String output) {
        int wordsADay = trial.numbered() ? 2 : 1;
        String[] words = output.strip().split("\\s+", wordsADay * trial.days().size() + 1);
        boolean isPlain = words.length == wordsADay * trial.days().size()
                && IntStream.range(0, words.length)
                        .allMatch(i -> i % wordsADay == wordsADay - 1
                                ? PLAIN_NUMBER.matcher(words[i]).matches()
                                : words[i].equals("#" + (i / 2 + 1)));
        return IntStream.rangeClosed(1, isPlain ? trial.days().size() : 0)
                .mapToObj(day -> new BigInteger(words[day * wordsADay - 1]))
                .toList();
    }

    private static String formatError(Trial trial, String output, List<Token> answers) {
        StringBuilder extra = new StringBuilder(output);
        boolean onlyExtra = true;
        for (int day = answers.size(); day >= 1 && onlyExtra; day--) {
            Token answer = answers.get(day - 1);
            String tag = trial.numbered() ? "#" + day + " " : "";
            int start = answer.start() - tag.length();
            onlyExtra = PLAIN_NUMBER.matcher(answer.text()).matches() && output.startsWith(tag, start);
            extra.delete(Math.max(0, start), answer.start() + answer.text().length());
        }
        if (onlyExtra && !extra.toString().isBlank()) {
            return "remove this output, or print it to standard error:"
                    + Excerpt.indented(Excerpt.firstLines(extra.toString(), EXTRA_LINES_SHOWN));
        }
        return (trial.numbered()
                        ? "print one line per day: #, the day's number counted from 1, a space and the revenue."
                        : "print the revenue in plain digits, and nothing else.")
                + " It printed:" + Excerpt.indented(Excerpt.firstLines(output, EXTRA_LINES_SHOWN));
    }

    static List<BigInteger> expected(Trial trial) {
        Revenues revenues = trial.expected();
        return IntStream.rangeClosed(1, revenues.days())
                .mapToObj(day -> BigInteger.valueOf(revenues.ofDay(day)))
                .toList();
    }

    private static List<BigInteger> values(List<Token> tokens) {
        return tokens.stream().flatMap(token -> token.value().stream()).toList();
    }

    private static List<Token> tagged(String output, int days) {
        List<Token> all = AFTER_TAG
                .matcher(output)
                .results()
                .filter(found -> found.group(1).length() <= LONGEST_NUMBER)
                .map(found -> new Token(found.group(1), found.start(1), ""))
                .toList();
        return all.size() == days ? all : List.of();
    }

    /** "#15300" for "#1 5300". */
    private static List<Token> gluedToTags(String output, int days) {
        List<Token> all = labelled("#").pick(output, days);
        return IntStream.range(0, all.size())
                .mapToObj(index -> withoutStart(all.get(index), Integer.toString(index + 1)))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Token> withoutStart(Token token, String start) {
        return token.text().matches(start + "[0-9]+")
                ? Optional.of(new Token(token.text().substring(start.length()), token.start() + start.length(), ""))
                : Optional.empty();
    }

    private static Rule labelled(String label) {
        return (output, days) -> last(
                tokens(output).stream()
                        .filter(token -> token.label().equals(label))
                        .toList(),
                days,
                0);
    }

    private static Rule fromEnd(int back) {
        return (output, days) -> last(tokens(output), days, back);
    }

    private static List<Token> first(String output, int days) {
        return tokens(output.substring(0, Math.min(output.length(), MOST_SEARCHED))).stream()
                .limit(days)
                .toList();
    }

    /** An output with just one number a day leaves no doubt. */
    private static List<Token> tokensIfFew(String output, int days) {
        List<Token> all = tokens(output);
        return all.size() == days && !output.contains("#") ? all : List.of();
    }

    private static List<Token> last(List<Token> tokens, int count, int back) {
        int end = tokens.size() - back;
        return end < count ? List.of() : tokens.subList(end - count, end);
    }

    private static List<Token> tokens(String output) {
        List<Token> tokens = new ArrayList<>();
        int previousEnd = Math.max(0, output.length() - MOST_SEARCHED);
        Matcher number = NUMBER.matcher(output).region(previousEnd, output.length());
        while (number.find()) {
            if (number.end() - number.start() <= LONGEST_NUMBER) {
                tokens.add(new Token(number.group(), number.start(), label(output, previousEnd, number)));
            }
            previousEnd = number.end();
        }
        return tokens;
    }

    private static String label(String output, int previousEnd, MatchResult number) {
        String gap = output.substring(previousEnd, number.start());
        String before = gap.substring(gap.lastIndexOf('\n') + 1).strip();
        int after = number.end();
        while (after < output.length() && " \t\r".indexOf(output.charAt(after)) >= 0) {
            after++;
        }
        boolean startsLine = before.isEmpty() && (previousEnd == 0 || gap.contains("\n"));
        boolean endsLine = after == output.length() || output.charAt(after) == '\n';
        return startsLine && endsLine ? ALONE : before.substring(before.lastIndexOf(' ') + 1);
    }
}
