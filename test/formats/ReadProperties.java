import java.io.StringReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.StringJoiner;

/** Prints each file as one line of JSON: UTF-8 where it is that, else Latin-1, as bundles load. */
public class ReadProperties {
  public static void main(String[] files) throws Exception {
    for (String file : files) {
      Properties properties = new Properties();
      properties.load(new StringReader(decode(Path.of(file))));
      StringJoiner json = new StringJoiner(",", "{", "}");
      properties.forEach((key, value) -> json.add(quote(key) + ":" + quote(value)));
      System.out.println(json);
    }
  }

  static String decode(Path path) throws Exception {
    try {
      return Files.readString(path);
    } catch (CharacterCodingException notUtf8) {
      return Files.readString(path, StandardCharsets.ISO_8859_1);
    }
  }

  static String quote(Object text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (char unit : text.toString().toCharArray()) {
      quoted.append("\\u").append(Integer.toHexString(0x10000 + unit), 1, 5);
    }
    return quoted.append('"').toString();
  }
}
