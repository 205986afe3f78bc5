/** Reads neither JSON library, though both are on the module path. */
module app {
  requires lib;
}
