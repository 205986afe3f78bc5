/** The layouts that keep what they are given and have no index: lists, deques and heaps. */
package dev.snug.runtime.dense;
