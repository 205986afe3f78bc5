package dev.snug.examples.manual;

import dev.snug.GenerateArrayList;

@GenerateArrayList(flattenAll = true) // PersonArrayList: an int[] and an Object[]
record Person(String name, int age) {}
