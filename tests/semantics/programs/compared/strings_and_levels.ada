--  Static strings and reals, static functions, aliased parameters and reducers. Compared with GNAT 14.
pragma Ada_2022;
with Ada.Containers.Vectors, Ada.Strings.Unbounded, System.Storage_Pools, Ada.Numerics.Big_Numbers.Big_Integers;
procedure Strings_And_Levels is
   type Slot is range 1 .. 5;
   type Code is array (Slot range <>) of Character;
   subtype C3 is Code (3 .. 5);
   subtype C2 is Code (1 .. 2);
   type Fix3 is array (Slot range 2 .. 4) of Character;
   Head : constant Code := "abcd";
   Tail : constant C3 := "xyz";
   A1 : constant Code := "abc" & "def";  -- error: static-check-failed
   A2 : constant Code := Head & Head;  -- error: static-check-failed
   A3 : constant Code := Tail & "a";  -- warning: static-check-failed
   A4 : constant Code := "a" & Tail;
   A5 : constant Code := "abcdef";  -- error: static-check-failed
   A6 : constant Code := Head & 'a' & 'b';  -- error: static-check-failed
   A7 : constant Code := 'a' & Head;
   A8 : constant Code := "" & Tail;
   A9 : constant Code := "" & Tail & "a";  -- warning: static-check-failed
   B1 : constant Code := C3'("abc") & "d";  -- warning: static-check-failed
   B2 : constant C2 := "abc";  -- warning: wrong-length
   B3 : constant C2 := "a" & "bc";  -- warning: wrong-length
   B4 : Code := "abc" & "def";  -- error: static-check-failed
   B5 : constant Fix3 := "ab" & "c";
   B6 : constant Code := C2'("abc");  -- error: static-check-failed
   B7 : constant Code := Code'("abcdef");  -- error: static-check-failed
   subtype Lower is Character range 'a' .. 'z';
   type LS is array (Positive range <>) of Lower;
   D1 : constant LS := "aB";  -- warning: static-check-failed
   D2 : constant LS := "a" & 'B';  -- warning: static-check-failed
   D3 : constant LS := "a" & "B";  -- warning: static-check-failed
   F1 : constant Long_Float := Long_Float'Last + 2.0;  -- error: static-out-of-range
   F2 : constant Float := 3.40282347E+38;  -- error: static-out-of-range
   F3 : constant Float := 3.4028236E+38;  -- error: static-out-of-range
   F4 : constant Long_Float := 1.7976931348623158E+308;  -- error: static-out-of-range
   F5 : constant Float := Float'First - 1.0;  -- error: static-out-of-range
   F6 : constant Float := Float'Succ (Float'Last);  -- error: static-out-of-range
   F7 : constant Float := 3.402823466385288598117041834845169254401E+38;  -- error: static-out-of-range
   FM : constant := 3.40282347E+38;
   F8 : constant Float := FM;  -- error: static-out-of-range
   F9 : constant Duration := Duration'Last + 0.000_000_000_1;
   G1 : constant Duration := Duration'Last + Duration'Small;  -- error: static-out-of-range
   G2 : constant Float := Float (Long_Float'Last);  -- error: static-out-of-range
   type R is record X, Y : Integer; end record;
   package V is new Ada.Containers.Vectors (Positive, R);
   Vec : V.Vector;
   S : String (1 .. 3);
   type Str2 is new String;
   type AI is array (Positive range <>) of Integer;
   type AJ is array (Positive range <>) of Integer;
   type AB is array (Positive range <>) of Boolean;
   XI : AI (1 .. 2); XB : AB (1 .. 2);
   I : Integer; N : Natural; F : Float; Bo : Boolean;
   function Add (A : Natural; B : Integer) return Integer is (A + B);
   function Add2 (A : Integer; B : Natural) return Natural is (A + B);
   function Add3 (A, B : Natural) return Natural is (A + B);
   procedure Acc (A : in out Natural; B : Integer) is null;
   function Out1 (A : in out Integer; B : Integer) return Integer is (A);
   function S1 (X : Integer) return Integer is (X) with Static, Pre => X > 0;  -- error: not-static
   function S2 (X : Integer) return Integer is (X) with Static, Post => X > 0;  -- error: not-static
   function S3 (X : Integer) return Integer is (S3 (X)) with Static;  -- error: not-static
   function S4 (X : Integer) return Integer with Static;  -- error: not-static
   function S4 (X : Integer) return Integer is (X);
   procedure S5 is null with Static;  -- error: not-static
   function S6 (X : Integer) return Integer is begin return X; end;
   type IP is access all Integer;
   type Holder (D : access Integer) is null record;
   GP : IP;
   function P1 (X : aliased in out Integer) return IP is (X'Access);  -- error: illegal-access-attribute
   function P2 (X : aliased in out Integer) return access Integer is (X'Access);
   function P3 (X : aliased in out Integer) return Holder is (D => X'Access);
   procedure P4 (X : aliased in out Integer) is
      type LP is access all Integer;
      L : LP := X'Access;
      A : access Integer := X'Access;
   begin
      GP := X'Access;  -- error: illegal-access-attribute
   end;
   function P5 (X : aliased in out Integer) return Integer is
      type LP is access all Integer;
      L : LP := X'Access;
   begin
      GP := X'Access;  -- error: illegal-access-attribute
      return 1;
   end;
   function P6 return access Integer is
      L : aliased Integer;
   begin
      return L'Access;  -- error: illegal-access-attribute
   end;
   function P7 return Holder is
      L : aliased Integer;
   begin
      return (D => L'Access);  -- error: illegal-statement
   end;
   function P8 return access Integer is
      L : aliased Integer;
   begin
      return P2 (L);  -- error: illegal-access-attribute
   end;
   function P9 return Holder is
      L : aliased Integer;
   begin
      return P3 (L);  -- error: illegal-access-attribute
   end;
   procedure Cond is
      L : aliased Integer;
   begin
      GP := (if Bo then L'Access else null);  -- error: illegal-access-attribute
      GP := IP (P2 (L));  -- error: illegal-access-attribute
      GP := P2 (L);  -- error: illegal-conversion
      GP := P2 (L).all'Access;  -- error: illegal-access-attribute
      GP := P3 (L).D.all'Access;  -- error: illegal-access-attribute
   end;
begin
   Vec.Append ((X => 1, Y => 2));  -- error: ambiguous-call
   Vec.Append (R'(X => 1, Y => 2));
   Vec := Vec;
   S := String ("a" & "bc");  -- error: ambiguous-operator
   S := String (S & "");
   S := String ('a' & 'b');  -- error: ambiguous-operator
   XI := AI (I & I);  -- error: ambiguous-operator
   XI := AI (1 & 2);  -- error: ambiguous-operator
   XI := AI (XI & 2);
   XB := AB (Bo & Bo);
   I := XI'Reduce (Add, 0);  -- warning: subtypes-do-not-match
   I := XI'Reduce (Add2, 0);  -- warning: subtypes-do-not-match
   I := XI'Reduce (Add3, 0);
   I := XI'Reduce (Acc, 0);
   I := XI'Reduce (Out1, 0);  -- warning: no-matching-subprogram
   I := XI'Reduce (Integer'Max, 0);
   F := Float (XI'Reduce ("+", 0));
   F := XI'Reduce ("+", 0.0);  -- error: no-matching-subprogram
   I := XI'Reduce ("+", 0.0);  -- error: type-mismatch
   Bo := XI'Reduce ("+", 0) = 1;
   I := I'Reduce ("+", 0);  -- error: type-mismatch
end Strings_And_Levels;
