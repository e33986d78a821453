import assert from "node:assert/strict";
import { test } from "node:test";
import { endsWithFirstWord, marginFor, settlesLine } from "../build/indentation.js";

/** Each line where it is placed; where there is no opinion, at the margin of the one before. */
function indented(text, step = "   ") {
  const lines = [];
  for (const line of text.split("\n").map((each) => each.trim())) {
    lines.push((marginFor([...lines, line], step) ?? /^\s*/.exec(lines.at(-1) ?? "")[0]) + line);
  }
  return lines.join("\n");
}

const TEXTS = {
  statements: `procedure P is
   E : exception;
   function F return T is (X);
   procedure Q is null;
begin
   Outer : for I in A'Range loop
      if A and then B then
         exit Outer when C = '(';
      elsif Character'('"') = D or else E then  --  loop
         Put ("begin (");
      else
         <<Again>> X := (if A then 1 else 2);
      end if;
   end loop Outer;
   case X is
      when 1 => null;
      when 2 =>
         Inner : declare
            Y : T;
         begin
            null;
         end Inner;
      when others =>
         begin
            null;
         end;
   end case;
exception
   when E : others =>
      raise;
end P;`,
  declarations: `generic
   type T is private;
   with function "<" (L, R : T) return Boolean is <>;
package P is
   type N is null record;
   type R (D : Boolean) is record
      case D is
         when True =>
            X : T;
      end case;
   end record;
   type S is
     record
        X : T;
     end record;
   package I is new G;
   task type W is new J with
      entry E;
   end W;
private
   X : T;
end P;`,
  tasking: `task body W is
begin
   select
      when Ready =>
         accept E do
            null;
         end E;
   or
      terminate;
   end select;
   select
      delay 1.0;
   then abort
      return R : T do
         null;
      end return;
   end select;
end W;`,
  "continued lines": `procedure P
  (A : T;
   B : T)
is
begin
   Call (A,
         B);
   while A
     and B
   loop
      null;
   end loop;
end P;`,
  "a project": `library project P is
   package Compiler is
      case Mode is
         when "debug" =>
            for Switches ("Ada") use ("-g");
      end case;
   end Compiler;
   package Naming renames Q.Naming;
end P;`,
};
for (const [name, text] of Object.entries(TEXTS)) {
  test(name, () => assert.equal(indented(text), text));
}

test("tabs and capitals", () => {
  assert.equal(indented("IF A THEN\nX;\nELSE\nY;\nEND IF;", "\t"), "IF A THEN\n\tX;\nELSE\n\tY;\nEND IF;");
});

test("follows the margins that the writer made", () => {
  assert.equal(marginFor(["case X is", "when 1 =>", "  Y;", "when "], "   "), "");
  assert.equal(marginFor(["case X is", "when 1 =>", "  Y;", ""], "   "), "  ");
  assert.equal(marginFor(["if A", "      or else"], "   "), undefined);
});

test("an end closes its own construct, past one that is unfinished", () => {
  assert.equal(marginFor([" loop", "    if A then", "       Put (X", "end loop;"], "   "), " ");
  assert.equal(marginFor(["end;", "end;"], "   "), undefined);
});

test("a line moves when its first word is known", () => {
  const moving = [["  begi", "n"], ["  end", " "], ["  end", ";"], ["  ", "end if;"], ["  begin", "_"], [" When", " "]];
  const staying = [["  en", "d"], ["  End", "_"], ["  Begi", "n"], ["  ", " "], ["  end if", ";"], ["  Ending", " "]];
  assert.deepEqual(moving.filter((each) => !settlesLine(...each)), []);
  assert.deepEqual(staying.filter((each) => settlesLine(...each)), []);
  assert.deepEqual([" Begin", " is", " Isle", " end if;"].map(endsWithFirstWord), [true, true, false, false]);
});
