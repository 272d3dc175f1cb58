package garage.ui.document;

import garage.input.SourceText;
import java.util.regex.Pattern;

/** Tells a solution's source from an input, for someone who has pasted the wrong one. */
final class ProgramText {
    private static final Pattern CODE = Pattern.compile(
            "^\\s*(#\\s*include\\s*[<\"]|using namespace |import (sys|java)|from \\w+ import |def \\w+\\(.*\\):)"
                    + "|\\b(int|void|fn|fun) main\\s*\\(|\\binput\\(\\)|\\bconsole\\.log\\(|\\bopen\\(0\\)",
            Pattern.MULTILINE);
    /** A page with a solution may also have a sample, and then the sample's error is the one to tell. */
    private static final Pattern HEADER = Pattern.compile("^\\h*\\d+\\h+\\d+\\h*$", Pattern.MULTILINE);

    private ProgramText() {}

    static boolean is(SourceText text) {
        return text.isEditable()
                && CODE.matcher(text.text()).find()
                && !HEADER.matcher(text.text()).find();
    }
}
