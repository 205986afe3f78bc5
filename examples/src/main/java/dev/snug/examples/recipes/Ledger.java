package dev.snug.examples.recipes;

import dev.snug.GenerateArraySet;
import dev.snug.GeneratePrimitiveMap;
import dev.snug.runtime.Snapshots;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A service's state, which outlives a restart and a new component in its record. */
@GenerateArraySet(value = String.class, packStrings = true, name = "Owners")
final class Ledger {
  // The last version had record Account(int owner, long balance).
  @GeneratePrimitiveMap(key = long.class) // LongAccountMap
  record Account(int owner, long balance, int overdraft) {}

  final LongAccountMap accounts = new LongAccountMap();
  final Owners owners = new Owners();

  static Ledger start(Path file) throws IOException {
    Ledger ledger = new Ledger();
    if (!Files.notExists(file)) {
      Snapshots.load(
          file,
          in -> {
            ledger.accounts.readFrom(in, new Account(0, 0, 500)); // an old file has no overdraft
            ledger.owners.readFrom(in);
          });
    }
    return ledger;
  }

  void save(Path file) throws IOException {
    Snapshots.save(
        file,
        out -> {
          accounts.writeTo(out);
          owners.writeTo(out);
        });
  }
}
