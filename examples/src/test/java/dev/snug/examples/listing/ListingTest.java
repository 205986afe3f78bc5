package dev.snug.examples.listing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/**
 * Keeps the manual's lists of methods true to the generated classes and their Javadoc. A list lies
 * between {@code <!-- methods: X -->} and {@code <!-- end -->}. With {@code X beyond Y} it has only
 * what X adds to Y or changes. {@code -Dsnug.listing=write} writes the lists again.
 */
class ListingTest {
  private static final Pattern LIST =
      Pattern.compile(
          "(<!-- methods: (\\w+)(?: beyond (\\w+))? -->\n).*?<!-- end -->", Pattern.DOTALL);

  @Test
  void thePagesListWhatIsGenerated() throws IOException {
    try (Sources sources = new Sources()) {
      for (String name : List.of("maps.md", "sets.md", "lists.md", "multimaps.md")) {
        Path page = Path.of("..", "docs", name);
        String text = Files.readString(page).replace("\r\n", "\n");
        assertThat(text).containsPattern(LIST);
        String current =
            LIST.matcher(text).replaceAll(list -> Matcher.quoteReplacement(write(sources, list)));
        if ("write".equals(System.getProperty("snug.listing"))) {
          Files.writeString(page, current);
        } else {
          assertThat(text.lines().toList())
              .as("docs/%s, which -Dsnug.listing=write brings up to date", name)
              .containsExactlyElementsOf(current.lines().toList());
        }
      }
    }
  }

  private static String write(Sources sources, MatchResult list) {
    return list.group(1)
        + Listing.of(
            sources,
            sources.type(list.group(2)),
            Optional.ofNullable(list.group(3)).map(sources::type))
        + "\n<!-- end -->";
  }
}
