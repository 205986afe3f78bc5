/** What makes Jackson and Gson take a container for its {@code java.util} counterpart. */
@NullMarked
package dev.snug.processor.api.json;

import org.jspecify.annotations.NullMarked;
