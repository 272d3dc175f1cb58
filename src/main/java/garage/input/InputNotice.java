package garage.input;

/** Something a person should know about an input that was read all the same. */
public record InputNotice(int line, String text) {
    public String in(String name) {
        return name + ":" + line + ": note: " + text;
    }
}
