/** The annotations that ask Snug to write a container for exactly the types you name. */
package dev.snug;
