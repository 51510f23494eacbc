// The Standard PLEXIL printer.
#include "plan/print.hpp"

#include <set>

#include <gmock/gmock.h>

namespace plexdiff {
namespace {

Expr printed_number(Integer number) { return literal(Value{number}); }
Expr printed_text(const std::string& text) { return literal(Value{text}); }
Expr printed_name(const std::string& name) { return variable(name, Type::Integer); }

// A report prints a stored plan without linking it, so nothing has counted the operands.
TEST(Print, ShowsEveryOperandOfAFunctionWithTooFewOrTooMany) {
  for (const Op op : all_values<Op>()) {
    for (std::size_t count = 0; is_function(op) && op != Op::ArrayElement && count < 4; ++count) {
      const std::string text = print_expression(operation(op, std::vector<Expr>(count, printed_name("Q_"))));
      std::size_t shown = 0;
      for (std::size_t at = text.find("Q_"); at != std::string::npos; at = text.find("Q_", at + 1)) {
        ++shown;
      }
      EXPECT_EQ(shown, count) << text;
    }
  }
}

TEST(Print, KeepsTheShapeOfTheTree) {
  const Expr a = printed_name("a");
  const Expr b = printed_name("b");
  const Expr sum = operation(Op::Add, {a, b});
  const Expr less = operation(Op::Lt, {sum, b});
  EXPECT_EQ(print_expression(operation(Op::Add, {a, b, a})), "a + b + a");
  EXPECT_EQ(print_expression(operation(Op::Add, {sum, a})), "(a + b) + a");
  EXPECT_EQ(print_expression(operation(Op::Sub, {a, sum})), "a - (a + b)");
  EXPECT_EQ(print_expression(operation(Op::Add, {operation(Op::Mod, {a, b}), a})), "a mod b + a");
  EXPECT_EQ(print_expression(operation(Op::Mul, {sum, printed_number(-1)})), "(a + b) * -1");
  EXPECT_EQ(print_expression(operation(Op::Or, {operation(Op::And, {less, a}), b})), "(a + b < b && a) || b");
  EXPECT_EQ(print_expression(operation(Op::EqBoolean, {less, a})), "(a + b < b) == a");
  EXPECT_EQ(print_expression(operation(Op::Not, {operation(Op::Not, {a})})), "!(!a)");
  EXPECT_EQ(print_expression(operation(Op::IsKnown, {sum})), "isKnown((a + b))");
  EXPECT_EQ(print_expression(operation(Op::Sub, {a})), "-a");
  EXPECT_EQ(print_expression(operation(Op::Sub, {printed_number(1)})), "-(1)");
  EXPECT_EQ(print_expression(operation(Op::And, {a})), "AND(a)");
  EXPECT_EQ(print_expression(operation(Op::Concat, {})), "Concat()");
}

TEST(Print, WritesLookupsAndNodeReferences) {
  const Expr one = printed_number(1);
  EXPECT_EQ(print_expression(lookup(Op::LookupNow, "time")), "LookupNow(time)");
  EXPECT_EQ(print_expression(lookup(Op::LookupOnChange, "at", {one, one})), "LookupOnChange(at(1, 1))");
  EXPECT_EQ(print_expression(lookup(Op::LookupTolerance, "at", {one, literal(Value{0.5})})),
            "LookupOnChange(at(1), 0.5)");
  EXPECT_EQ(print_expression(operation(Op::LookupNow, {printed_name("s")})), "LookupNow((s))");
  EXPECT_EQ(print_expression(lookup(Op::LookupNow, "a b")), "LookupNow((\"a b\"))");
  EXPECT_EQ(print_expression(about_node(Op::HandleOf, Direction::Sibling, "A")), "Sibling(A).command_handle");
  EXPECT_EQ(print_expression(about_node(Op::Failed, Direction::Child, "A")), "NodeFailed(Child(A))");
  EXPECT_EQ(print_expression(about_node(Op::StateOf, Direction::ById, "Self")), "\"Self\".state");
  EXPECT_EQ(print_expression({.op = Op::Timepoint, .direction = Direction::Parent, .at_end = true}),
            "Parent.INACTIVE.END");
}

TEST(Print, TellsApartAllOperatorsOnOneType) {
  std::set<std::pair<Operands, std::string>> seen;
  for (const Op op : all_values<Op>()) {
    if (is_function(op) || is_about_node(op)) {
      const Signature& signature = signature_of(op);
      const std::vector<Expr> operands(std::min<std::size_t>(signature.most, 2), printed_name("x"));
      EXPECT_TRUE(seen.emplace(signature.operands, print_expression(operation(op, operands))).second) << name_of(op);
    }
  }
}

TEST(Print, WritesEveryKindOfNodeAndDeclaration) {
  const Expr x = printed_name("x");
  Node command{.id = "Send", .priority = 2, .used_mutexes = {"m"}};
  command.body = CommandBody{printed_text("go"), {x}, x, {{printed_text("arm"), literal(Value{0.5})}}};
  Node guarded{.id = "Guarded", .body = UpdateBody{{{"k", x}}}};
  guarded.conditions[Condition::Start] = literal(Value{true});
  Plan plan{.commands = {{"go", Parameter{Type::Integer}, {{Type::RealArray, 2}}, true}},
            .lookups = {{"time", Parameter{Type::Real}}},
            .libraries = {{"Lib", {{"p", Type::Integer, Access::InOut}}}},
            .mutexes = {"g"}};
  plan.root = {.id = "Root",
               .comment = "why",
               .variables = {{"x", Type::Integer, Access::In, {}, printed_number(1)},
                             {"a", Type::IntegerArray, Access::Local, 3,
                              literal(Value{Array{Type::Integer, {Value{1}, Value{2}}}})}},
               .mutexes = {"m"}};
  plan.root.body =
      ListBody{{{.id = "Set", .body = AssignmentBody{operation(Op::ArrayElement, {printed_name("a"), x}), x}},
                command,
                guarded,
                {.id = "Call", .body = LibraryCallBody{"Lib", {{"p", x}}}},
                {.id = "Abs", .body = CommandBody{printed_text("abs")}},
                {.id = "Noted", .annotations = {{"Assume", x}}},
                {.id = "None", .body = ListBody{}},
                {.id = "odd\nid"}}};
  EXPECT_EQ(print_plan(plan), R"(Integer Command go(Real[2], ...);
Real Lookup time;
LibraryNode Lib(InOut Integer p);
Mutex g;

Root: Concurrence {
  Comment "why";
  In Integer x = 1;
  Integer a[3] = #(1 2);
  Mutex m;
  Set: a[x] = x;
  Send: {
    Using m;
    Priority 2;
    Resource Name = "arm", UpperBound = 0.5;
    x = go(x);
  }
  Guarded: { StartCondition true; Update k = x; }
  Call: LibraryCall Lib(p = x);
  Abs: ("abs")();
  Noted: {
    // Assume x
  }
  None: Concurrence {}
  "odd\nid": {}
}
)");
}

TEST(Print, WritesEveryScriptElement) {
  const Call go{"go", {Value{1}, Value{std::string("a")}}};
  const Script script{.initial = {{Input::State, {"on"}, {}, Type::Boolean}},
                      .steps = {{{Input::Ack, go, Value{CommandHandle::Success}, Type::String}},
                                {{Input::Ack, go, Value{CommandHandle::InterfaceError}, Type::String}},
                                {},
                                {{Input::Result, {"f"}, Value{Array{Type::Real, {Value{1.0}, {}}}}, Type::RealArray},
                                 {Input::AbortAck, {"f"}, Value{true}, Type::Boolean}},
                                {{Input::UpdateAck, {"U"}}},
                                {{Input::SendPlan, {"more.plx"}}}}};
  EXPECT_EQ(print_script(script), R"(initial-state {
  state on() = <unknown> : bool;
}
script {
  command-success go(1 : int, "a" : string);
  command-ack go(1 : int, "a" : string) = "COMMAND_INTERFACE_ERROR" : string;
  delay;
  simultaneous {
    command f() = (1.0, <unknown>) : real-array;
    command-abort f() = true : bool;
  }
  update-ack U;
  send-plan "more.plx";
}
)");
}

TEST(Print, GivesAnUnknownArgumentItsOwnType) {
  Call go{"go"};
  go.add_argument({}, Type::Boolean);
  go.add_argument({}, Type::String);
  EXPECT_THAT(print_script({.steps = {{{Input::AbortAck, go, Value{true}, Type::Boolean}}}}),
              testing::HasSubstr("go(\"UNKNOWN\" : bool, \"UNKNOWN\" : string)"));
}

TEST(Print, NamesEachFileOfACaseAndLeavesOutAnEmptyScript) {
  Case subject{.plan = {.root = {.id = "A"}}, .libraries = {{.root = {.id = "Lib"}}}};
  EXPECT_EQ(print_case(subject), "// plan.plx\nA: {}\n\n// Lib.plx\nLib: {}\n");
  subject.sent = {{"a\nb.plx", {.root = {.id = "B"}}}};
  subject.script.steps = {{}};
  subject.resources = {{"arm", 2}};
  EXPECT_THAT(print_case(subject), testing::HasSubstr("// a\\nb.plx\nB: {}\n\n// script.psx\nscript {\n  delay;\n}\n\n"
                                                      "// resource.data\narm 2"));
}

}  // namespace
}  // namespace plexdiff
