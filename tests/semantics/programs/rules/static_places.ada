--  The places that require a static expression, and the values that they allow.
with System;
package Static_Places is
   N : Integer := 8;
   F : Float := 0.5;
   B : Boolean := True;
   S : String := "a";
   Order : System.Bit_Order := System.Low_Order_First;
   Eight : constant Long_Integer := 8;

   --  3.3.2, 3.5 to 3.5.9, 3.6
   type I1 is range Short_Integer'(1) .. Eight with Default_Value => 1;
   type I2 is range 1 .. N;  -- error: not-static
   type I3 is range 1.0 .. 2;  -- error: type-mismatch
   type I4 is range 0 .. 2 ** 200;  -- error: illegal-static-value
   type I5 is range 0 .. 9 with Default_Value => I5 (N);  -- error: not-static
   type M1 is mod Eight;
   type M2 is mod N;  -- error: not-static
   type M3 is mod 0;  -- error: illegal-static-value
   type M4 is mod 2 ** 200;  -- error: illegal-static-value
   type M5 is mod 2 ** 40 + 1;  -- error: illegal-static-value
   type F1 is digits Eight range Duration'(0.0) .. Float'(1.0);
   type F2 is digits N;  -- error: not-static
   type F3 is digits 0;  -- error: illegal-static-value
   type F4 is digits 99;  -- error: illegal-static-value
   type F5 is digits 6 range 0.0 .. F;  -- error: not-static
   type F6 is digits 6 range 0 .. 1.0;  -- error: type-mismatch
   type D1 is delta 0.5 range 0.0 .. 1.0 with Small => 0.25;
   type D2 is delta F range 0.0 .. 1.0;  -- error: not-static
   type D3 is delta 0.0 range 0.0 .. 1.0;  -- error: illegal-static-value
   type D4 is delta 0.5 range 0.0 .. F;  -- error: not-static
   type D5 is delta 0.5 digits 4;  -- error: illegal-static-value
   type D6 is delta 0.1 digits N;  -- error: not-static
   type D7 is delta 0.1 digits 2 range 0.0 .. 10.0;  -- error: illegal-static-value
   type D8 is delta 0.5 range 0.0 .. 1.0 with Small => F;  -- error: not-static
   type D9 is delta 0.1 digits 4;
   subtype S1 is D9 digits 2;
   subtype S2 is D9 digits N;  -- error: not-static
   subtype S3 is D1 delta F;  -- error: not-static
   type A1 is array (1 .. N) of Integer with Default_Component_Value => 0;
   type A2 is array (1 .. 2) of Integer with Default_Component_Value => N;  -- error: not-static

   --  3.2.4
   subtype P1 is Integer with Static_Predicate => P1 in 1 | 3 or (P1 > 9 and not (12 = P1));
   subtype P2 is Integer with Static_Predicate => (case P2 is when 1 => True, when others => False);
   subtype P3 is Integer with Static_Predicate => P3 > N;  -- error: not-static
   subtype P4 is Integer with Static_Predicate => P4 mod 2 = 0;  -- error: not-static

   --  3.8.1
   type V1 (K : Integer) is record case K is when N => null; when others => null; end case; end record;  -- error: not-static
   type V2 (K : Boolean) is record case K is when True => null; end case; end record;  -- error: missing-choice
   type V3 (K : Boolean) is record case K is when Boolean => null; when True => null; end case; end record;  -- error: duplicate-choice
   type V4 (K : access Integer) is record case K is when others => null; end case; end record;  -- error: wrong-kind-of-name
   type V5 (K : Boolean) is record case B is when others => null; end case; end record;  -- error: wrong-kind-of-name

   --  6.8
   function G1 (X : Integer) return Integer is (if X > 0 then X else Integer (Eight)) with Static;
   function G2 (X : Integer) return Integer is (X + N) with Static;  -- error: not-static

   --  13.3 to 13.5
   type R1 is range 0 .. 9 with Size => Eight, Alignment => 1, Object_Size => 8;
   type R2 is range 0 .. 9 with Size => N;  -- error: not-static
   type R3 is range 0 .. 9 with Alignment => N;  -- error: not-static
   type R4 is range 0 .. 9 with Object_Size => N;  -- error: not-static
   type R5 is range 0 .. 9 with Stream_Size => N;  -- error: not-static
   type R6 is range 0 .. 9 with Size => -1;  -- error: illegal-static-value
   type R7 is array (1 .. 2) of Boolean with Component_Size => N;  -- error: not-static
   type R8 is tagged null record with External_Tag => S;  -- error: not-static
   type R9 is null record with Bit_Order => Order;  -- error: not-static
   type Q1 is access Integer with Storage_Size => N;
   type Q2 is delta 0.1 digits 4 with Machine_Radix => N;  -- error: not-static
   type C1 is range 0 .. 9;
   for C1'Size use N;  -- error: not-static
   for C1'Alignment use N;  -- error: not-static
   type E1 is (X1, Y1);
   for E1 use (X1 => 1, Y1 => Eight);
   type E2 is (X2, Y2);
   for E2 use (1, N);  -- error: not-static
   type E3 is (X3, Y3);
   type L1 is record A, C, D : Boolean; end record;
   for L1 use record
      A at 0 range 0 .. Eight - 1;
      C at N range 0 .. 7;  -- error: not-static
      D at 2 range 0 .. N;  -- error: not-static
   end record;

   --  Boolean aspects, and annexes B and D
   type K1 is array (1 .. 2) of Boolean with Pack => Eight = 8;
   type K2 is array (1 .. 2) of Boolean with Pack => B;  -- error: not-static
   O1 : Integer with Volatile => B;  -- error: not-static
   O2 : Integer with Import, External_Name => "a" & "b";
   O3 : Integer with Import, External_Name => S;  -- error: not-static
   O4 : Integer with Export, Link_Name => S;  -- error: not-static
   O5 : Integer;
   pragma Import (C, O5, S);  -- error: not-static
   procedure H1 with Inline => B;  -- error: not-static
   procedure H2 with No_Return => B;  -- error: not-static
   procedure H3 with Import => B;  -- error: not-static
   pragma Linker_Options (S);  -- error: not-static
   task T1 with Priority => N, Storage_Size => N;
end Static_Places;

package Character_Sizes is
   Bits : constant := Wide_Wide_Character'Size;  -- hover: Bits : universal_integer = 32
end Character_Sizes;
