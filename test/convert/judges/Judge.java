import com.ibm.icu.util.ULocale;
import java.io.*;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.*;
import org.springframework.context.support.StaticMessageSource;

/**
 * Formats messages with ICU4J, java.text or Spring. Each line holds URL-encoded fields, split by tabs:
 * dialect, locale, message, then a name, a type and a value for each argument. Each answer is
 * "=" and the text, or "!" and the exception.
 */
public class Judge {
  public static void main(String[] unused) throws IOException {
    var in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    var out = new PrintWriter(new BufferedOutputStream(System.out));
    for (String line; (line = in.readLine()) != null; ) {
      String[] fields = line.split("\t", -1);
      for (int i = 0; i < fields.length; i++) fields[i] = URLDecoder.decode(fields[i], "UTF-8");
      String answer;
      try {
        answer = "=" + format(fields);
      } catch (RuntimeException error) {
        answer = "!" + error;
      }
      out.println(URLEncoder.encode(answer, "UTF-8").replace("+", "%20"));
    }
    out.flush();
  }

  static String format(String[] fields) {
    Map<String, Object> args = new HashMap<>();
    for (int i = 3; i < fields.length; i += 3) args.put(fields[i], value(fields[i + 1], fields[i + 2]));
    if (fields[0].equals("icu"))
      return new com.ibm.icu.text.MessageFormat(fields[2], ULocale.forLanguageTag(fields[1])).format(args);

    Object[] numbered = new Object[20];
    for (int i = 0; i < numbered.length; i++) numbered[i] = args.get(String.valueOf(i));
    Locale locale = Locale.forLanguageTag(fields[1]);
    if (fields[0].equals("java")) return new java.text.MessageFormat(fields[2], locale).format(numbered);
    if (fields[0].equals("java-literal"))
      return args.isEmpty() ? fields[2] : new java.text.MessageFormat(fields[2].replace("'", "''"), locale).format(numbered);

    var source = new StaticMessageSource();
    source.addMessage("id", locale, fields[2]);
    return source.getMessage("id", args.isEmpty() ? null : numbered, locale);
  }

  static Object value(String type, String text) {
    return switch (type) {
      case "number" -> Double.valueOf(text);
      case "date" -> new Date(Long.parseLong(text));
      default -> text;
    };
  }
}
