package dev.snug.reliability;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Array;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Loads Snug's classes and the generated ones anew, with a counter of their work that is the same
 * on any machine. A jump counts one step. So do eight elements that are allocated, copied or filled
 * in bulk, which takes about as long.
 */
public final class Steps extends ClassLoader {
  private static final String SELF = Steps.class.getName().replace('.', '/');

  private static long eighths;

  Steps() {
    super(Steps.class.getClassLoader());
  }

  /** Counts the work of code from such a loader. */
  static long of(Runnable work) {
    long before = eighths;
    work.run();
    return (eighths - before) / 8;
  }

  public static void jump() {
    eighths += 8;
  }

  public static void elements(int count) {
    eighths += count;
  }

  public static void elementsOf(Object array) {
    eighths += Array.getLength(array);
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null || !name.startsWith("dev.snug.") || name.equals(Steps.class.getName())) {
      return loaded != null ? loaded : super.loadClass(name, resolve);
    }
    try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
      ClassWriter out = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      new ClassReader(in).accept(new Counting(out), 0);
      byte[] bytes = out.toByteArray();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  private static final class Counting extends ClassVisitor {
    Counting(ClassVisitor next) {
      super(Opcodes.ASM9, next);
    }

    @Override
    public MethodVisitor visitMethod(
        int access, String name, String type, String generic, String[] thrown) {
      return new CountingMethod(super.visitMethod(access, name, type, generic, thrown));
    }
  }

  private static final class CountingMethod extends MethodVisitor {
    CountingMethod(MethodVisitor next) {
      super(Opcodes.ASM9, next);
    }

    private void call(String name, String parameter) {
      super.visitMethodInsn(Opcodes.INVOKESTATIC, SELF, name, "(" + parameter + ")V", false);
    }

    private void countTop(String name, String parameter) {
      super.visitInsn(Opcodes.DUP);
      call(name, parameter);
    }

    @Override
    public void visitJumpInsn(int opcode, Label label) {
      call("jump", "");
      super.visitJumpInsn(opcode, label);
    }

    @Override
    public void visitIntInsn(int opcode, int operand) {
      if (opcode == Opcodes.NEWARRAY) {
        countTop("elements", "I");
      }
      super.visitIntInsn(opcode, operand);
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
      if (opcode == Opcodes.ANEWARRAY) {
        countTop("elements", "I");
      }
      super.visitTypeInsn(opcode, type);
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String type, boolean face) {
      if (name.equals("arraycopy")) {
        countTop("elements", "I");
      } else if (name.equals("fill") && owner.equals("java/util/Arrays")) {
        // The array, and the bounds if there are any, lie under the value.
        boolean wide = type.matches(".*[JD]\\)V");
        boolean bounded = type.matches("\\(\\[(.|L.*;)II.+\\)V");
        super.visitInsn(
            bounded
                ? (wide ? Opcodes.DUP2_X2 : Opcodes.DUP_X2)
                : wide ? Opcodes.DUP2_X1 : Opcodes.DUP_X1);
        super.visitInsn(wide ? Opcodes.POP2 : Opcodes.POP);
        if (bounded) {
          super.visitInsn(Opcodes.DUP2);
          super.visitInsn(Opcodes.SWAP);
          super.visitInsn(Opcodes.ISUB);
          call("elements", "I");
          super.visitInsn(wide ? Opcodes.DUP2_X2 : Opcodes.DUP2_X1);
          super.visitInsn(Opcodes.POP2);
        } else {
          countTop("elementsOf", "Ljava/lang/Object;");
          super.visitInsn(wide ? Opcodes.DUP_X2 : Opcodes.DUP_X1);
          super.visitInsn(Opcodes.POP);
        }
      }
      super.visitMethodInsn(opcode, owner, name, type, face);
      if (name.equals("clone") || name.equals("toArray")) {
        countTop("elementsOf", "Ljava/lang/Object;");
      }
    }
  }
}
