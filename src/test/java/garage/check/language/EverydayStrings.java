package garage.check.language;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Generated regular expressions, dates, addresses, formats and prompts. Many look like paths, and none is a real one. */
final class EverydayStrings {
    private static final List<List<String>> KINDS = List.of(
            List.of("\\d+", "\\b", "\\-", "\\s*", "\\.", "\\\\", "/", "[a-z]", "^", "$", "(.*)", "..", "\\w{2}", "|"),
            List.of("2009", "/08", "/12", ".08", "-12", " 10:30", "%Y/%m/%d", "/", "AM"),
            List.of("https:", "//ioi.example", "/api-v1", "/task.html", "?day=1", "#top", "/../", "q:", "/"),
            List.of("%d", "/%s", "%5.2f", "{}", "/{0}", "${fee}", "$", "/kg.", "\n", "\t", "%%", "\\"),
            List.of(
                    "N:",
                    "\n",
                    "isn't ",
                    "\"full\"",
                    "결과",
                    "é",
                    "../",
                    "...",
                    "input.txt",
                    " ",
                    "q:\\",
                    "/free",
                    "\r"));

    private final Random random;

    EverydayStrings(long seed) {
        random = new Random(seed);
    }

    String next() {
        List<String> parts = KINDS.get(random.nextInt(KINDS.size()));
        return IntStream.rangeClosed(0, random.nextInt(5))
                .mapToObj(index -> parts.get(random.nextInt(parts.size())))
                .collect(Collectors.joining());
    }

    /** In one of the spellings that the language of this extension has. */
    String spelled(String text, String extension) {
        if (random.nextInt(3) == 0 && text.matches("[ !#%-~]*[ !#%-\\[\\]-~]")) {
            switch (extension) {
                case "py":
                    return "r\"" + text + '"';
                case "cpp":
                    return "R\"x(" + text + ")x\"";
                case "rs":
                    return "r#\"" + text + "\"#";
                case "kt":
                    return "\"\"\"" + text + "\"\"\"";
                default:
                    break;
            }
        }
        String quote = List.of("py", "js").contains(extension) && random.nextBoolean() ? "'" : "\"";
        return text.chars().mapToObj(c -> escaped((char) c, extension)).collect(Collectors.joining("", quote, quote));
    }

    private String escaped(char c, String extension) {
        int control = "\n\r\t".indexOf(c);
        if (control >= 0) {
            return "\\" + "nrt".charAt(control);
        }
        if ("\\\"'".indexOf(c) >= 0 || (c == '$' && extension.equals("kt"))) {
            return "\\" + c;
        }
        if (c > '~' && random.nextBoolean()) {
            return (extension.equals("rs") ? "\\u{%X}" : "\\u%04X").formatted((int) c);
        }
        if (c <= '~' && random.nextInt(20) == 0 && !extension.equals("kt")) {
            return (List.of("rs", "js").contains(extension) ? "\\x%02x" : "\\%03o").formatted((int) c);
        }
        return String.valueOf(c);
    }
}
