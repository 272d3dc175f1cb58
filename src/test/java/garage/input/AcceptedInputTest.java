package garage.input;

import static garage.input.Texts.CLEAN;
import static garage.input.Texts.DAY;
import static garage.input.Texts.read;
import static org.assertj.core.api.Assertions.assertThat;

import garage.Days;
import garage.export.RevenueText;
import garage.input.strict.StrictText;
import garage.simulation.Day;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AcceptedInputTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "1. Sample Input\n",
                "2009-08-11\n",
                "1.2 Garage\n",
                "sep=;\n",
                "```text\n",
                "-----\n",
                "예제 입력 1\n\n",
                "IOI 2009 Day 2\nInput:\n",
                "2 spaces, 4 cars\n"
            })
    void titlesAreSkipped(String title) throws Exception {
        assertThat(read(title + CLEAN)).satisfies(input -> {
            assertThat(input.days()).containsExactly(DAY);
            assertThat(input.notices()).isEmpty();
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Output\n23020\n", "## Output\n\n23020\n", "```\n```\n23020\n```\n", "Car 2 pays 850 * 7.\n"})
    void textAfterTheLastEventIsIgnoredWithANotice(String text) throws Exception {
        Input input = read(CLEAN + text);
        assertThat(input.days()).containsExactly(DAY);
        assertThat(input.notices()).singleElement().asString().contains("ignored");
    }

    @ParameterizedTest
    @CsvSource({"windows-1252,–", "x-windows-949,－", "GBK,－", "windows-31j,－", "UTF-16LE,−", "UTF-16BE,−"})
    void dashesAreReadInTheCommonCodePages(String charset, String dash) throws Exception {
        assertThat(read(CLEAN.replace("-", dash).getBytes(charset)).days()).containsExactly(DAY);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-windows-949", "GBK", "windows-31j"})
    void fullWidthDigitsAreReadInTheCommonCodePages(String charset) throws Exception {
        String wide = CLEAN.chars()
                .mapToObj(c -> c == '\n' ? "\n" : c == ' ' ? "\u3000" : Character.toString(c + 0xFEE0))
                .collect(Collectors.joining());
        assertThat(read(wide.getBytes(charset)).days()).containsExactly(DAY);
    }

    @Test
    void aCodePageFirstMetDeepInAFileIsStillFound() throws Exception {
        Day day = Days.rush(3, 9000, 10_000);
        assertThat(read(StrictText.of(day).replace('-', '–').getBytes("windows-1252"))
                        .days())
                .containsExactly(day);
    }

    @Test
    void anExponentThatKeepsEveryDigitIsRead() throws Exception {
        assertThat(read("1E+00 1\n7.000e+00\n1.234E3\n1\n-1.0e0").days()).containsExactly(Days.day("7 / 1234 / 1 -1"));
    }

    @Test
    void daysMayHaveTitlesBetweenThem() throws Exception {
        Input input = read("2\nDay 1\n" + CLEAN + "\nDay 2\n" + CLEAN);
        assertThat(input.days()).containsExactly(DAY, DAY);
    }

    @Test
    void aCountOfOneStillNumbersTheAnswer() throws Exception {
        assertThat(RevenueText.of(read("1\n" + CLEAN).revenues())).isEqualTo("#1 23020\n");
    }

    @Test
    void aFirstLineAloneIsTheNumberOfSpacesWhenOnlyThatFits() throws Exception {
        assertThat(RevenueText.of(
                        read("2\n4 7\n3 1200 850 1500 990 2 4 1 3 -4 -2 -3 -1").revenues()))
                .isEqualTo("23020\n");
    }

    @Test
    void valuesPastTheContestGetOneNotice() throws Exception {
        Input input = read("1 1\n101\n20000\n1\n-1\n");
        assertThat(input.revenues().ofDay(1)).isEqualTo(2_020_000);
        assertThat(input.notices()).singleElement().asString().contains("line=2", "contest's limit of 100");
    }

    @Property(tries = 1500, seed = "3")
    void anyAcceptedSpellingReadsBackTheSame(@ForAll long seed) throws Exception {
        Random random = new Random(seed);
        boolean numbered = random.nextInt(3) == 0;
        List<Day> days = Stream.generate(() -> Days.random(random, 6, random.nextInt(50) == 0 ? 4000 : 9))
                .limit(numbered ? 1 + random.nextInt(3) : 1)
                .toList();
        String end = pick(random, "\n", "\r\n", "\r", "\u2028");
        StringBuilder text =
                new StringBuilder(pick(random, "", "\uFEFF") + pick(random, "", "Test 1" + end, "```" + end));
        text.append(numbered ? days.size() + end : "");
        for (Day day : days) {
            String[] numbers = StrictText.of(day).split("\\s");
            for (int i = 0; i < numbers.length; i++) {
                // A day's header stays on one line: split, it can truly be a count of days instead.
                text.append(respell(numbers[i], random))
                        .append(
                                i == 0
                                        ? " "
                                        : pick(
                                                random,
                                                end,
                                                end,
                                                " ",
                                                "\t",
                                                ",",
                                                "; ",
                                                "\u00A0",
                                                " # 요금 12" + end,
                                                "//é" + end + end));
            }
        }
        text.append(pick(random, "", end + "Sample Output" + end + "5"));
        Input input = read(text.toString().getBytes(pick(random, "UTF-8", "UTF-16LE", "UTF-16BE")));
        assertThat(input.days()).isEqualTo(days);
        assertThat(input.revenues().numbered()).isEqualTo(numbered);
    }

    private static String respell(String number, Random random) {
        String sign = number.startsWith("-")
                ? pick(random, "-", "−", "–", "—", "‐", "－", "− ", "\u00AD")
                : pick(random, "", "", "+");
        String digits = pick(random, "", "", "0", "000") + number.replace("-", "");
        if (random.nextInt(8) == 0) {
            digits = digits.replace('1', '１').replace('0', '０');
        }
        return pick(random, "", "", "\u200B") + sign + digits + pick(random, "", "", ".0", ".00", "\u200E");
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
