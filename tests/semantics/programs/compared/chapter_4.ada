--  A line for each rule of chapter 4, 3.10.2 and 6.4.1. Compared with GNAT 14; where it differs, the RM decides.
with Ada.Finalization, System;
procedure Chapter_4 is
   type Color is (Red, Green, Blue);
   type Light is (Red, Amber, Green);
   type M is mod 256;
   type Fx is delta 0.125 range -10.0 .. 10.0;
   type Dec is delta 0.01 digits 5;
   type AI is array (Positive range <>) of Integer;
   subtype A3 is AI (1 .. 3);
   type Mat is array (1 .. 2, 1 .. 2) of Integer;
   type AB is array (1 .. 2) of Boolean;
   type AF is array (1 .. 2) of Float;
   type R is record X, Y : Integer; end record;
   type V (K : Color := Red) is record
      case K is when Red => A : aliased Integer; when others => B : Float; end case;
   end record;
   type T is tagged record N : Integer; end record;
   type T2 is new T with record O : Integer; end record;
   type T3 is new T2 with null record;
   type U is tagged null record;
   type Ifc is interface;
   type Lim is limited record N : Integer; end record;
   type LA is array (1 .. 2) of Lim;
   type TL is tagged limited null record;
   type IP is access all Integer; type IQ is access Integer; type IC is access constant Integer;
   type NP is access all Natural;
   type SP is access all String; subtype S3 is String (1 .. 3); type S3P is access all S3;
   type TP is access all T; type TC is access all T'Class;
   type PP is access procedure (X : Integer); type PN is access procedure (X : Natural);
   type FP is access function return Integer;
   task type Tk is entry E; entry Fam (Boolean); private entry Hid; end Tk;
   task body Tk is begin null; end Tk;
   protected Pr is procedure P; function F return Integer; private C : Integer; end Pr;
   protected body Pr is procedure P is null; function F return Integer is (1); end Pr;
   I : Integer; N : Natural; AIn : aliased Integer; CI : aliased constant Integer := 1; AN : aliased Natural;
   F : Float; B : Boolean; C : Color; X : Fx; D : Dec; Mm : M; Ch : Character;
   A : A3; Ma : Mat; Rr : R; Vv : V; Tt : aliased T; T2v : aliased T2; Cw : aliased T'Class := Tt; Uu : U;
   L1, L2 : Lim; La1, La2 : LA; Ab1 : AB; Af1 : AF; S : aliased String := "abc"; SS : aliased S3;
   P : IP; Q : IQ; PC : IC; Np1 : NP; Sp1 : SP; S3p1 : S3P; Tp1 : TP; Tc1 : TC; Pp1 : PP; Pn1 : PN; Fp1 : FP;
   An1 : access Integer; An2 : access Float; An3 : access Natural; Ap : access procedure;
   Tsk : Tk;
   procedure Pi (X : Integer) is null;
   procedure Po (X : out Integer) is null;
   procedure Pio (X, Y : in out Integer) is null;
   procedure Pal (X : aliased Integer) is null;
   procedure Pas (X : aliased String) is null;
   procedure Pcw (X : in out T'Class) is null;
   function Fi return Integer is (1);
   function Fr return R is (1, 2);
   function Fa return A3 is (1, 2, 3);
   function Ov return Integer is (1);
   function Ov return Float is (1.0);
   function OvR return R is (1, 2);
   function OvR return T is (N => 1);
   function FL return Lim is (N => 1);
   type Abs1 is abstract tagged null record;
   generic type FT is private; type FI is range <>; type FA is access Integer; type FD is delta <> digits <>; package G is end;
   package body G is
      K1 : constant := FI'Last;  -- error: not-static
      K2 : FD := 1.23456789;
      K3 : FI := 2 ** 200;
      K4 : IP := IP (FA'(null));
   end G;
begin
   I := A (1, 2);  -- error: illegal-prefix
   I := Ma (1);  -- error: illegal-prefix
   A (1 .. 2) := Ma (1 .. 2);  -- error: illegal-prefix
   I := A (Red);  -- error: type-mismatch
   I := Pr.C;  -- error: no-such-component
   Tsk.Hid;  -- error: no-such-component
   Tsk.Fam;  -- error: no-matching-call
   Tsk.Fam (1);  -- error: type-mismatch
   I := Fr.X;
   Fr.X := 1;  -- error: not-a-variable
   Fa (1) := 1;  -- error: not-a-variable
   I := A'First (2);  -- error: illegal-attribute
   I := A'First (I);  -- error: not-static
   I := Ma'Length (0);  -- error: illegal-attribute
   I := Ma'Length (2.0);  -- error: type-mismatch
   I := AI'First;  -- error: illegal-attribute
   I := I'First;  -- error: illegal-attribute
   I := Integer'Length;  -- error: illegal-attribute
   null;
   I := Rr'Length;  -- error: illegal-attribute
   I := Float'Pos (1.0);  -- error: illegal-attribute
   I := Color'Pos (1);  -- error: type-mismatch
   C := Color'Val (Red);  -- error: type-mismatch
   C := Color'Val (3);  -- error: static-check-failed
   C := Color'Succ (Blue);  -- error: static-check-failed
   C := Color'Pred (Color'First);  -- error: static-check-failed
   C := Color'Value (1);  -- error: type-mismatch
   I := Integer'Max (1, 2, 3);  -- error: no-matching-call
   null;
   I := Integer'Base;  -- error: wrong-kind-of-name
   I := Integer'Base'Base'First;
   I := R'Base'Size;  -- error: illegal-attribute
   Mm := 256;  -- error: static-out-of-range
   Mm := -1;
   Mm := M'(255) + 1;
   Mm := M (256);  -- error: static-out-of-range
   Mm := M'Mod (256);
   Mm := not 0;
   Mm := 2 ** 8;
   Mm := 2 ** 8 - 1;
   I := not 1;  -- error: no-matching-operator
   I := 1 and 2;  -- error: no-matching-operator
   I := 2 ** (-1);  -- error: static-negative-exponent
   F := 2.0 ** (-1);
   F := 0.0 ** (-1);  -- error: static-division-by-zero
   F := F ** 2.0;  -- error: no-matching-operator
   F := F mod 2.0;  -- error: no-matching-operator
   F := 1.0 / 0.0;  -- error: static-division-by-zero
   I := 1 rem 0;  -- error: static-division-by-zero
   I := (if False then 1 / 0 else 1);
   I := (if B then 1 / 0 else 1);  -- error: static-division-by-zero
   B := False and then 1 / 0 = 1;
   B := B and then 1 / 0 = 1;  -- error: static-division-by-zero
   B := 1 in 1 | 1 / 0;
   B := 2 in 1 | 1 / 0;  -- error: static-division-by-zero
   I := (case Color'(Red) is when Red => 1, when others => 1 / 0);
   N := Natural'(-1);  -- error: static-out-of-range
   N := Natural (-1);  -- error: static-out-of-range
   N := -1;  -- warning: value-out-of-range
   I := Integer'Last + 1;  -- error: static-out-of-range
   I := Integer'Last + 1 - 1;
   I := Integer (Long_Long_Integer'Last);  -- error: static-out-of-range
   I := Integer'Base (Long_Long_Integer'Last) / 2 ** 40;
   X := X * X;
   X := X * X * X;  -- error: no-matching-operator
   X := Fx (X * X) * X;
   F := X * X;  -- error: type-mismatch
   F := Float (X * X);
   X := X * 2;
   X := 2 / X;  -- error: no-matching-operator
   X := X * F;  -- error: no-matching-operator
   X := X + D;  -- error: no-matching-operator
   B := X * X = X * X;  -- error: ambiguous-operator
   B := X * X > 1.0;  -- error: ambiguous-operator
   D := 0.001;  -- error: static-not-a-multiple
   D := Dec (0.001);
   D := Dec'(0.001);  -- error: static-not-a-multiple
   D := 0.01 / 3;
   D := D * 0.001;
   X := X ** 2;  -- error: no-matching-operator
   B := Rr < Rr;  -- error: no-matching-operator
   B := Af1 < Af1;  -- error: no-matching-operator
   B := Ma < Ma;  -- error: no-matching-operator
   B := Ab1 < Ab1;
   Ab1 := Ab1 and not Ab1;
   Ab1 := Ab1 and then Ab1;  -- error: type-mismatch
   Ma := Ma & Ma;  -- error: no-matching-operator
   B := L1 = L2;  -- error: no-matching-operator
   B := La1 = La2;  -- error: no-matching-operator
   B := Tsk = Tsk;  -- error: no-matching-operator
   B := Red = Red;  -- error: ambiguous-operator
   B := Red < Amber;
   B := 'a' = 'a';  -- error: ambiguous-operator
   B := "a" = "a";  -- error: ambiguous-operator
   B := null = null;  -- error: ambiguous-operator
   B := (1, 2) = (1, 2);  -- error: ambiguous-operator
   B := Rr = (1, 2);
   B := P = Q;  -- error: no-matching-operator
   B := P = An1;
   B := An1 = An2;  -- error: illegal-equality
   B := An1 = An3;  -- error: illegal-equality
   B := An1 = Ap;  -- error: illegal-equality
   B := An1 = AIn'Access;  -- error: illegal-equality
   B := AIn'Access = AIn'Access;  -- error: ambiguous-operator
   B := new Integer = new Integer;  -- error: ambiguous-operator
   B := P < P;  -- error: no-matching-operator
   B := Tt = Cw;  -- warning: dynamically-tagged
   B := Tt = T2v;  -- error: no-matching-operator
   B := L1 in L2;  -- error: membership-needs-equality
   B := L1 in Lim;
   B := I in Float;  -- error: membership-choice-type
   B := I in 1.0 .. 2.0;  -- error: membership-choice-type
   B := Rr in Rr .. Rr;  -- error: membership-choice-type
   B := Tt in T2;  -- error: membership-choice-type
   B := T2v in T;
   B := Uu in T;  -- error: membership-choice-type
   B := Cw in Ifc'Class;
   B := Tt in Ifc'Class;  -- error: membership-choice-type
   B := Red in Red | Green;  -- error: ambiguous-expression
   B := Red in Color;
   B := 'a' in 'a' .. 'z';  -- error: ambiguous-expression
   B := P in IQ;  -- error: membership-choice-type
   B := An1 in IP;
   B := An1 in IQ;  -- warning: membership-choice-type
   B := An2 in IP;  -- error: membership-choice-type
   B := null in IP;
   B := Ov in 1 .. 2;
   B := Ov in Ov;  -- error: ambiguous-expression
   I := (if B then 1);  -- error: missing-else
   I := (if I then 1 else 2);  -- error: type-mismatch
   I := (if B then 1 else 2.0);  -- error: type-mismatch
   I := (case I is when 1 => 1);  -- error: missing-choice
   I := (case C is when Red => 1, when Red .. Blue => 2);  -- error: duplicate-choice
   I := (case F is when others => 1);  -- error: type-mismatch
   I := (case Ov is when others => 1);
   I := (case I is when N => 1, when others => 2);  -- error: not-static
   I := Integer (if B then 1 else 2.0);
   I := Integer (if B then F else I);
   Tt := (if B then Tt else Cw);  -- error: dynamically-tagged
   Tt := T (if B then Tt else T2v);
   Cw := T'Class (if B then Tt else T2v);
   Po ((if B then I else I));  -- error: not-a-variable
   B := (for all J in 1 .. 2 => J);  -- error: type-mismatch
   B := (for all J of I => True);  -- error: type-mismatch
   B := (for some J in 1.0 .. 2.0 => True);  -- error: type-mismatch
   I := (for all J in 1 .. 2 => True);  -- error: type-mismatch
   I := (declare Z : Integer := 1; begin Z);  -- error: illegal-declare-item
   I := (declare Z : constant Lim := FL; begin Z.N);  -- error: illegal-declare-item
   I := (declare Z : Lim renames FL; begin Z.N);  -- error: illegal-declare-item
   I := (declare Z : Lim renames L1; begin Z.N);
   I := (declare Z : aliased constant Integer := 1; begin Z);  -- error: illegal-declare-item
   I := (declare Z : constant IP := AIn'Access; begin 1);  -- error: illegal-declare-item
   I := (declare Z : constant access Integer := null; begin 1);  -- error: illegal-declare-item
   I := Integer (B);  -- error: illegal-conversion
   I := Integer (Ov);  -- error: ambiguous-call
   I := Integer (Rr);  -- error: illegal-conversion
   C := Color (Light'(Red));  -- error: illegal-conversion
   Ch := Character ('a');  -- error: needs-expected-type
   S := String ("abc");  -- error: needs-expected-type
   Rr := R ((1, 2));  -- error: needs-expected-type
   P := IP (null);
   P := IP (new Integer);  -- error: needs-expected-type
   P := IP (AIn'Access);  -- error: needs-expected-type
   P := IP (Q);
   Q := IQ (P);  -- error: illegal-conversion
   P := IP (PC);  -- error: illegal-conversion
   PC := IC (P);
   Np1 := NP (P);  -- error: illegal-conversion
   Sp1 := SP (S3p1);  -- error: illegal-conversion
   Tp1 := TP (Tc1);
   Tc1 := TC (Tp1);
   Pn1 := PN (Pp1);  -- error: illegal-conversion
   Fp1 := FP (Pp1);  -- error: illegal-conversion
   T2v := T2 (Tt);  -- error: illegal-conversion
   T2v := T2 (Cw);
   Uu := U (Tt);  -- error: illegal-conversion
   Ab1 := AB (Af1);  -- error: illegal-conversion
   A := AI (Ma);  -- error: illegal-conversion
   I := Integer'(1.0);  -- error: type-mismatch
   I := Integer'(Ov);
   Tt := T'(Cw);  -- error: dynamically-tagged
   Tt := T'(T2v);  -- error: type-mismatch
   Cw := T'Class'(Tt);  -- error: type-mismatch
   Cw := T'Class'(N => 1);  -- error: illegal-aggregate
   P := IP'(An1);  -- error: illegal-conversion
   P := new Natural;
   P := new Float;  -- error: type-mismatch
   P := new Integer range 1 .. 2;  -- error: illegal-allocator
   PC := new Integer;  -- error: illegal-allocator
   Sp1 := new String;  -- error: illegal-allocator
   Sp1 := new S3 (1 .. 3);  -- error: illegal-constraint
   Tc1 := new T'Class;  -- error: illegal-allocator
   Tp1 := new T2;  -- error: type-mismatch
   Tp1 := new T'Class'(Cw);  -- error: type-mismatch
   Pp1 := new Integer;  -- error: type-mismatch
   I := new Integer;  -- error: type-mismatch
   P := I'Access;  -- error: not-aliased
   P := CI'Access;  -- error: illegal-access-attribute
   P := AN'Access;  -- error: illegal-access-attribute
   Q := AIn'Access;  -- error: illegal-access-attribute
   P := Vv.A'Access;  -- error: illegal-access-attribute
   Sp1 := SS'Access;  -- error: illegal-access-attribute
   S3p1 := S'Access;  -- error: illegal-access-attribute
   Sp1 := S'Access;
   Sp1 := S (1 .. 2)'Access;  -- error: not-aliased
   Tp1 := T2v'Access;  -- error: type-mismatch
   Tp1 := Cw'Access;  -- error: illegal-access-attribute
   Tp1 := T (T2v)'Access;
   Pn1 := Pi'Access;  -- error: illegal-access-attribute
   Pp1 := Pi'Unchecked_Access;  -- error: illegal-access-attribute
   Fp1 := Ov'Access;
   Fp1 := Pr.F'Access;  -- error: illegal-access-attribute
   P := Fi'Access;  -- error: type-mismatch
   P := Integer (AIn)'Access;  -- error: not-aliased
   P := Integer'(AIn)'Access;  -- error: illegal-access-attribute
   PC := Integer'(AIn)'Access;
   Po (1);  -- error: not-a-variable
   Po (CI);  -- error: not-a-variable
   Po ((I));  -- error: not-a-variable
   Po (Integer'(I));  -- error: not-a-variable
   Po (Integer (F));
   Po (Fi);  -- error: not-a-variable
   Po (PC.all);  -- error: not-a-variable
   Pio (I, I);  -- error: order-dependence
   Pio (Rr.X, Rr.X);  -- error: order-dependence
   Pio (A (1), A (1));  -- error: order-dependence
   Pio (A (I), A (I));  -- error: order-dependence
   Pio (P.all, P.all);  -- error: order-dependence
   Pio (I, Integer (I));  -- warning: order-dependence
   Pal (I);  -- error: not-aliased
   Pal (AN);  -- error: subtypes-do-not-match
   Pal (1);  -- error: not-aliased
   Pas (SS);  -- error: subtypes-do-not-match
   Pas (S);
   Pas ("abc");  -- error: not-aliased
   Pcw (T'Class (Tt));
   Pcw (T'(N => 1));  -- error: not-a-variable
   Rr := (1, 2, 3);  -- error: illegal-aggregate
   Rr := (X => 1);  -- error: missing-component
   Rr := (X | X => 1, Y => 2);  -- error: duplicate-choice
   Rr := (1, 2, others => 3);  -- error: illegal-aggregate
   Rr := (1, 2, others => <>);
   Rr := (null record);  -- error: missing-component
   Rr := (Rr with X => 1);  -- error: type-mismatch
   Vv := (C, 1);  -- error: not-static
   Vv := (K => <>, A => 1);
   Vv := (Green, A => 1);  -- error: illegal-aggregate
   Vv := (others => 1);  -- error: type-mismatch
   T2v := (Tt with 1);
   T2v := (T with O => 1);
   T2v := (Cw with 1);  -- error: illegal-aggregate
   T2v := (T'Class with 1);  -- error: illegal-aggregate
   T2v := (Uu with 1);  -- error: illegal-aggregate
   T2v := (Tt with N => 1, O => 2);  -- error: illegal-aggregate
   T2v := (Tt with null record);  -- error: missing-component
   T2v := (OvR with 1);
   T2v := ((N => 1) with 1);  -- error: needs-expected-type
   A := (1 => 1, 3 => 3);  -- error: missing-choice
   A := (1 => 1, 1 .. 3 => 3);  -- error: duplicate-choice
   A := (I => 1, others => 3);  -- error: illegal-choice
   A := (2 .. 1 => 1, 1 .. 3 => 3);  -- error: illegal-choice
   A := (Red => 1);  -- error: type-mismatch
   A := AI'(others => 1);  -- error: others-needs-bounds
   A := A3 ((others => 1));  -- error: needs-expected-type
   A := (others => 1) & 2;  -- error: others-needs-bounds
   B := A = (others => 1);  -- error: others-needs-bounds
   A := ((others => 1));
   A := (if B then (others => 1) else A);
   A := (for J in 1 .. 3 => J);
   A := (for J in 1 .. 2 => J, 3 => 1);
   A := (for J of A => J, 3 => 1);  -- error: illegal-aggregate
   A := [];
   Ma := (1, 2);  -- error: illegal-aggregate
   Ma := ("ab", "cd");  -- error: illegal-aggregate
   Ma := (Ma with delta 1 => 2);  -- error: illegal-aggregate
   Ma := (A, A);  -- error: illegal-aggregate
   A := (A with delta others => 1);  -- error: illegal-aggregate
   A := (A with delta 1 => <>);  -- error: illegal-aggregate
   Vv := (Vv with delta K => Red);  -- error: illegal-aggregate
   Vv := (Vv with delta A => 1, B => 1.0);  -- error: illegal-aggregate
   La1 := La2;  -- error: limited-copy
   I := raise Constraint_Error;
   I := (raise Constraint_Error with 1);  -- error: type-mismatch
   I := (raise I);  -- error: wrong-kind-of-name
   I := Integer (raise Constraint_Error);  -- error: ambiguous-expression
   I := Integer;  -- error: wrong-kind-of-name
   I := Pi;  -- error: no-matching-call
   I := System;  -- error: wrong-kind-of-name
   I := Tk;  -- error: wrong-kind-of-name
   I := Fp1;  -- error: type-mismatch
   I := Fp1.all;
   Pp1 (1);
   Pp1.all;  -- error: no-matching-call
   Fi;  -- error: no-matching-call
   I := Chapter_4.I.X;  -- error: no-such-component
   B := Integer'Image (1) = Rr'Image;
   B := Tsk'Image = "";
   B := Pi'Image = "";  -- error: illegal-attribute
   B := Ov'Image = "";  -- error: ambiguous-call
end Chapter_4;
