package dev.plumbline.checker.internal.javac;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Enter;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAnnotation;
import com.sun.tools.javac.tree.JCTree.JCArrayAccess;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCAssignOp;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCConditional;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCFunctionalExpression;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.JCTree.JCParens;
import com.sun.tools.javac.tree.JCTree.JCTypeCast;
import com.sun.tools.javac.tree.JCTree.JCUnary;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.tree.TreeScanner;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Name;
import com.sun.tools.javac.util.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives types and symbols to the code that javac could not resolve, so that the checker can follow
 * it. A missing class or member gets a {@link StandIns stand-in} under its real name, which is all
 * that shipped tags and names need. A value about which nothing is known counts as a number. The
 * trees are changed, and can no longer be compiled.
 */
public final class UnresolvedCodeHack extends TreeScanner {
  private final Context context;
  private final Types types;
  private final Symtab symbols;
  private final Names names;
  private final MissingLibraries libraries;
  private final StandIns standIns;
  private final Overloads overloads;
  private final Type runnable;
  private final Map<Symbol, ImportedNames> imports = new HashMap<>();
  private final Set<Symbol> repaired = new HashSet<>();

  /** The expressions that count as numbers only for want of anything better. */
  private final Set<JCTree> unknown = new HashSet<>();

  /** The expressions that name a missing class. */
  private final Set<JCTree> classNames = new HashSet<>();

  private Symbol inside;

  private UnresolvedCodeHack(Context context, MissingLibraries libraries) {
    this.context = context;
    this.libraries = libraries;
    types = Types.instance(context);
    symbols = Symtab.instance(context);
    names = Names.instance(context);
    standIns = new StandIns(context);
    overloads = new Overloads(types);
    inside = symbols.objectType.tsym;
    runnable = symbols.enterClass(symbols.java_base, names.fromString("java.lang.Runnable")).type;
  }

  /** Installs the hack in a run of javac. */
  public static void install(Context context, MissingLibraries libraries) {
    context.put(UnresolvedCodeHack.class, new UnresolvedCodeHack(context, libraries));
  }

  /** Repairs an attributed top-level class, once, if the hack is installed. */
  public static void repair(Context context, JCTree tree) {
    UnresolvedCodeHack hack = context.get(UnresolvedCodeHack.class);
    if (hack != null && tree instanceof JCClassDecl type && hack.repaired.add(type.sym)) {
      hack.scan(type);
      hack.unknown.clear();
      hack.classNames.clear();
    }
  }

  /** The stand-in for a declaration's type if it is missing, and otherwise that type. */
  public static Type resolve(Context context, Type type, Symbol declaration) {
    UnresolvedCodeHack hack = context.get(UnresolvedCodeHack.class);
    return hack == null ? type : hack.typeOf(type, type, declaration);
  }

  @Override
  public void visitClassDef(JCClassDecl tree) {
    Symbol outer = inside;
    inside = tree.sym == null ? outer : tree.sym;
    scan(tree.defs);
    inside = outer;
  }

  @Override
  public void visitAnnotation(JCAnnotation tree) {}

  @Override
  public void visitMethodDef(JCMethodDecl tree) {
    scan(tree.params);
    scan(tree.body);
  }

  @Override
  public void visitVarDef(JCVariableDecl tree) {
    scan(tree.init);
    if (tree.sym != null
        && tree.declaredUsingVar()
        && tree.init != null
        && isMissing(tree.sym.type)) {
      tree.sym.type = tree.init.type;
    }
  }

  @Override
  public void visitIdent(JCIdent tree) {
    if (!isMissing(tree.type) || useVariable(tree, tree.sym) || useClass(tree)) {
      return;
    }
    tree.sym = inherited(tree.name, null);
    setResult(tree, tree.sym.type, tree.sym);
  }

  @Override
  public void visitSelect(JCFieldAccess tree) {
    scan(tree.selected);
    if (!isMissing(tree.type) || useVariable(tree, tree.sym) || useClass(tree)) {
      return;
    }
    tree.sym = memberOf(tree.selected, tree.name, null);
    setResult(tree, tree.sym.type, tree.sym);
  }

  private boolean useVariable(JCExpression tree, @Nullable Symbol symbol) {
    if (symbol instanceof VarSymbol variable) {
      setResult(tree, typeOf(tree.type, variable.type, variable), null);
    }
    return symbol instanceof VarSymbol;
  }

  /** Takes a name such as {@code Rotation2d} or {@code TrapezoidProfile.State} for a class. */
  private boolean useClass(JCExpression tree) {
    String last = String.valueOf(TreeInfo.name(tree));
    if (last.isEmpty()
        || !Character.isUpperCase(last.charAt(0))
        || !(tree instanceof JCIdent || TreeInfo.fullName(tree) != null)) {
      return false;
    }
    String name = importsOf(inside).className(tree.toString(), libraries);
    if (name == null || !libraries.hasClass(name)) {
      return false;
    }
    tree.type = standIns.type(name).type;
    classNames.add(tree);
    return true;
  }

  @Override
  public void visitApply(JCMethodInvocation tree) {
    boolean doubtful = hasMissing(tree.args);
    JCExpression receiver = tree.meth instanceof JCFieldAccess access ? access.selected : null;
    scan(receiver);
    scan(tree.args);
    Name name = TreeInfo.name(tree.meth);
    MethodSymbol method =
        TreeInfo.symbol(tree.meth) instanceof MethodSymbol found && found.type != null
            ? found
            : null;
    if (name == null
        || (method != null
            && !doubtful
            && !isMissing(tree.type)
            && !Type.isErroneous(method.type.getParameterTypes()))) {
      return;
    }
    if (method != null) {
      Type site =
          receiver == null || method.isConstructor() || !receiver.type.hasTag(TypeTag.CLASS)
              ? method.owner.type
              : receiver.type;
      MethodSymbol chosen = choose(site, method, tree.args);
      tree.type = method.equals(chosen) ? tree.type : symbols.errType;
      tree.varargsElement = method.equals(chosen) ? tree.varargsElement : null;
      method = chosen;
    }
    Symbol target =
        method != null
            ? method
            : receiver == null
                ? inherited(name, typesOf(tree.args))
                : memberOf(receiver, name, typesOf(tree.args));
    if (tree.meth instanceof JCFieldAccess access) {
      access.sym = target;
    } else if (tree.meth instanceof JCIdent identifier) {
      identifier.sym = target;
    }
    if (isMissing(tree.type) || method == null) {
      setResult(
          tree,
          method == null
              ? target.type.getReturnType()
              : typeOf(tree.type, target.type.getReturnType(), target),
          target);
    }
  }

  /** The body of an anonymous class of a missing type moves to where the checker looks. */
  @Override
  public void visitNewClass(JCNewClass tree) {
    boolean doubtful = hasMissing(tree.args);
    boolean missing = tree.clazz.type == null || tree.clazz.type.hasTag(TypeTag.ERROR);
    scan(tree.encl);
    scan(tree.args);
    scan(tree.def);
    String name =
        missing
            ? importsOf(inside).className(tree.clazz.toString().replaceFirst("<.*", ""), libraries)
            : null;
    Type created =
        missing
            ? standIns.type(Objects.requireNonNullElse(name, StandIns.UNKNOWN)).type
            : tree.clazz.type;
    tree.type = isMissing(tree.type) ? created : tree.type;
    if (tree.def != null && (missing || doubtful)) {
      TreeMaker make = TreeMaker.instance(context).at(tree.pos);
      JCLambda holder =
          make.Lambda(
              com.sun.tools.javac.util.List.nil(),
              make.Block(0, com.sun.tools.javac.util.List.of(tree.def)));
      holder.type = runnable;
      tree.args = tree.args.append(holder);
      tree.def = null;
      tree.constructor = symbols.errSymbol;
    } else if (missing) {
      tree.constructor =
          standIns.member(
              created.tsym.getQualifiedName().toString(),
              names.init,
              false,
              typesOf(tree.args),
              symbols.voidType);
    } else if (tree.def == null
        && tree.constructor instanceof MethodSymbol constructor
        && constructor.type != null
        && (doubtful || Type.isErroneous(constructor.type.getParameterTypes()))) {
      tree.constructor =
          Objects.requireNonNullElse(
              choose(constructor.owner.type, constructor, tree.args), symbols.errSymbol);
    }
  }

  private @Nullable MethodSymbol choose(
      Type site, MethodSymbol guess, List<JCExpression> arguments) {
    List<@Nullable Type> given = new ArrayList<>();
    arguments.forEach(
        each ->
            given.add(
                unknown.contains(each)
                        || each instanceof JCFunctionalExpression
                        || isMissing(each.type)
                    ? null
                    : each.type));
    MethodSymbol chosen = overloads.choose(site, guess.name, given);
    for (int i = 0;
        chosen != null && i < Math.min(arguments.size(), chosen.type.getParameterTypes().size());
        i++) {
      Type parameter = chosen.type.getParameterTypes().get(i);
      if (arguments.get(i) instanceof JCFunctionalExpression function
          && function.type != null
          && runnable.tsym.equals(function.type.tsym)
          && parameter.hasTag(TypeTag.CLASS)
          && types.isFunctionalInterface(parameter.tsym)) {
        function.type = parameter;
      }
    }
    return chosen;
  }

  /** A lambda for a missing interface is checked as one that promises nothing. */
  @Override
  public void visitLambda(JCLambda tree) {
    super.visitLambda(tree);
    tree.type = isMissing(tree.type) ? runnable : tree.type;
  }

  /** An operator on unresolved operands has the type that it would have on numbers. */
  @Override
  public void scan(@Nullable JCTree tree) {
    if (tree == null) {
      return;
    }
    tree.accept(this);
    if (!(tree instanceof JCExpression expression)
        || !isMissing(expression.type)
        || tree instanceof JCFunctionalExpression) {
      return;
    }
    if (tree instanceof JCParens parens) {
      copyType(parens, parens.expr);
    } else if (tree instanceof JCAssign assignment) {
      copyType(assignment, assignment.lhs);
    } else if (tree instanceof JCAssignOp update) {
      copyType(update, update.lhs);
    } else if (tree instanceof JCConditional choice) {
      copyType(choice, unknown.contains(choice.truepart) ? choice.falsepart : choice.truepart);
    } else if (tree instanceof JCTypeCast cast) {
      cast.type = typeOf(cast.clazz.type, cast.clazz.type, inside);
    } else if (tree instanceof JCArrayAccess access) {
      setResult(
          access,
          access.indexed.type instanceof Type.ArrayType array
              ? typeOf(array.elemtype, array.elemtype, inside)
              : symbols.errType,
          null);
    } else if (tree instanceof JCBinary || tree instanceof JCUnary) {
      expression.type = typeOfOperator(tree);
    }
  }

  private Type typeOfOperator(JCTree tree) {
    return switch (tree.getTag()) {
      case NOT, AND, OR, EQ, NE, LT, GT, LE, GE -> symbols.booleanType;
      case PLUS ->
          Stream.of(((JCBinary) tree).lhs, ((JCBinary) tree).rhs)
                  .anyMatch(
                      side -> side.type != null && symbols.stringType.tsym.equals(side.type.tsym))
              ? symbols.stringType
              : symbols.doubleType;
      default -> symbols.doubleType;
    };
  }

  private void copyType(JCExpression to, JCExpression from) {
    to.type = from.type == null ? symbols.errType : from.type.baseType();
    if (unknown.contains(from)) {
      unknown.add(to);
    }
  }

  private void setResult(JCExpression tree, Type type, @Nullable Symbol member) {
    tree.type = isMissing(type) ? symbols.doubleType : type;
    if (isMissing(type)
        || (StandIns.isStandIn(member)
            && type.isPrimitive()
            && Objects.requireNonNull(member)
                .owner
                .getQualifiedName()
                .contentEquals(StandIns.UNKNOWN))) {
      unknown.add(tree);
    }
  }

  /** The type of a use of a symbol: javac's or the declared one, or a stand-in for either. */
  private Type typeOf(@Nullable Type used, @Nullable Type declared, Symbol symbol) {
    for (Type type :
        Arrays.asList(
            declared != null && declared.hasTag(TypeTag.TYPEVAR) ? used : declared, used)) {
      if (type != null && !isMissing(type)) {
        return type;
      }
      String name =
          type == null || type.tsym == null ? "" : type.tsym.getQualifiedName().toString();
      if (name.matches("(\\w+\\.)*\\p{Lu}[\\w.]*")) {
        String fullName =
            Objects.requireNonNullElse(importsOf(symbol).className(name, libraries), "");
        fullName =
            fullName.isEmpty()
                ? Objects.requireNonNullElse(importsOf(inside).className(name, libraries), name)
                : fullName;
        return standIns.type(fullName).type;
      }
    }
    return symbols.errType;
  }

  /** A member that is named alone: of a missing supertype, or statically imported. */
  private Symbol inherited(Name name, @Nullable List<Type> parameters) {
    boolean superCall = name.equals(names._super);
    for (Symbol scope = inside; scope != null; scope = scope.owner) {
      Symbol found =
          scope instanceof ClassSymbol
              ? find(
                  missingSupertypes(scope.type), superCall ? names.init : name, false, parameters)
              : null;
      if (found != null) {
        return found;
      }
    }
    return Objects.requireNonNullElseGet(
        find(importsOf(inside).ownersOf(name.toString()), name, true, parameters),
        () -> unknownMember(name, parameters));
  }

  private Symbol memberOf(JCExpression receiver, Name name, @Nullable List<Type> parameters) {
    List<String> owners =
        receiver.type == null || receiver.type.tsym == null
            ? List.of()
            : missingSupertypes(receiver.type);
    return Objects.requireNonNullElseGet(
        find(owners, name, classNames.contains(receiver), parameters),
        () -> unknownMember(name, parameters));
  }

  private List<String> missingSupertypes(Type type) {
    List<String> found = new ArrayList<>();
    for (Type each : overloads.supertypes(type)) {
      Type known = each.hasTag(TypeTag.ERROR) ? typeOf(each, each, type.tsym) : each;
      if (StandIns.isStandIn(known.tsym)) {
        found.add(known.tsym.getQualifiedName().toString());
      }
    }
    return found;
  }

  private @Nullable Symbol find(
      List<String> owners, Name name, boolean isStatic, @Nullable List<Type> parameters) {
    for (String owner : owners) {
      MissingLibraries.Member member = libraries.find(owner, name.toString(), parameters);
      if (member != null) {
        Type type =
            switch (member.type()) {
              case "" -> symbols.doubleType;
              case "double[]" -> types.makeArrayType(symbols.doubleType);
              default -> standIns.type(member.type()).type;
            };
        return standIns.member(member.owner(), name, isStatic, parameters, type);
      }
    }
    return null;
  }

  private Symbol unknownMember(Name name, @Nullable List<Type> parameters) {
    return standIns.member(StandIns.UNKNOWN, name, false, parameters, symbols.doubleType);
  }

  private List<Type> typesOf(List<JCExpression> arguments) {
    return arguments.stream()
        .map(
            each ->
                isMissing(each.type) || each.type.hasTag(TypeTag.BOT)
                    ? symbols.objectType
                    : types.unboxedTypeOrType(each.type).baseType())
        .toList();
  }

  private ImportedNames importsOf(Symbol symbol) {
    Symbol outermost = inside;
    for (Symbol scope = symbol; scope != null; scope = scope.owner) {
      outermost = scope instanceof ClassSymbol ? scope : outermost;
    }
    ImportedNames known = imports.get(outermost);
    if (known == null) {
      Env<AttrContext> env = Enter.instance(context).getEnv((TypeSymbol) outermost);
      known = env == null ? ImportedNames.NONE : new ImportedNames(env.toplevel);
      imports.put(outermost, known);
    }
    return known;
  }

  private static boolean hasMissing(List<JCExpression> arguments) {
    return arguments.stream().anyMatch(each -> each.type == null || each.type.isErroneous());
  }

  private static boolean isMissing(@Nullable Type type) {
    return type == null
        || type.hasTag(TypeTag.ERROR)
        || (type.tsym == null && !type.hasTag(TypeTag.BOT));
  }
}
