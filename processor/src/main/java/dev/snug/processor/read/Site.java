package dev.snug.processor.read;

import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.QualifiedNameable;
import javax.lang.model.util.Elements;

/**
 * An annotated type or package, by name: a compiler's elements are good for one round only.
 *
 * @param module empty outside a named module
 */
record Site(String module, String name, boolean isPackage) {
  static Site of(Element element, Elements elements) {
    ModuleElement module = elements.getModuleOf(element);
    return new Site(
        module == null ? "" : module.getQualifiedName().toString(),
        ((QualifiedNameable) element).getQualifiedName().toString(),
        element instanceof PackageElement);
  }

  /**
   * The element as this round knows it.
   *
   * @param firstSeen stands in for a class that has no name to be found by, as in a compact source
   *     file
   */
  Element find(Elements elements, Element firstSeen) {
    ModuleElement home = elements.getModuleElement(module);
    Element found = null;
    if (home != null) {
      found =
          isPackage ? elements.getPackageElement(home, name) : elements.getTypeElement(home, name);
    }
    if (found == null) {
      found = isPackage ? elements.getPackageElement(name) : elements.getTypeElement(name);
    }
    return found != null ? found : firstSeen;
  }
}
