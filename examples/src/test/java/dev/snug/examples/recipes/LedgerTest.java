package dev.snug.examples.recipes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.snug.GeneratePrimitiveMap;
import dev.snug.examples.recipes.Ledger.Account;
import dev.snug.runtime.Snapshots;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LedgerTest {
  @GeneratePrimitiveMap(key = long.class, name = "OldAccounts")
  record OldAccount(int owner, long balance) {}

  @Test
  void aLedgerStartsFromNothingFromAnOldFileAndFromItsOwn(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("ledger");
    assertTrue(Ledger.start(file).accounts.isEmpty());
    OldAccounts old = new OldAccounts();
    old.put(7, new OldAccount(0, 120));
    Snapshots.save(
        file,
        out -> {
          old.writeTo(out);
          Owners.of("north").writeTo(out);
        });
    Ledger ledger = Ledger.start(file);
    ledger.accounts.put(8, new Account(ledger.owners.indexOrAdd("south"), -5, 10));
    ledger.save(file);
    Ledger again = Ledger.start(file);
    assertEquals(
        Map.of(7L, new Account(0, 120, 500), 8L, new Account(1, -5, 10)), again.accounts.asMap());
    assertEquals(List.of("north", "south"), again.owners.asList());
  }
}
