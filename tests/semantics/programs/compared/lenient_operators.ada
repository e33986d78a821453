--  Operators and operands that GNAT 14 accepts against the RM, beside those that it refuses.
procedure Operators (Left : access Integer; Right : access Integer; Count : Long_Integer; Flag : in out Boolean) is
   generic
      type Item is private;
   package Pairs is
      function "=" (Left, Right : Item) return Boolean;
      function "+" (Left, Right : Item) return Item;
   end Pairs;
   package body Pairs is
      overriding function "=" (Left, Right : Item) return Boolean is (True);  -- warning: illegal-overriding 8.3.1(5)
      overriding function "+" (Left, Right : Item) return Item is (Left);  -- error: illegal-overriding 8.3.1(5)
   end Pairs;
   package Grids is
      type Grid is array (Positive range <>, Positive range <>) of Character;
      overriding function "&" (Left, Right : Grid) return Grid is (Left);  -- warning: illegal-overriding 8.3.1(5)
      overriding function "<" (Left, Right : Grid) return Boolean is (True);  -- error: illegal-overriding 8.3.1(5)
   end Grids;
   package Bits is
      type Byte is mod 256;
   end Bits;
   Mask    : constant Bits.Byte := not 1;  -- warning: operator-not-visible
   Inverse : constant Bits.Byte := not Mask;  -- error: operator-not-visible
begin
   Flag := (if Flag then Left else Right) = null;  -- warning: ambiguous-expression
   Flag := (if Flag then Left else Right) = Left;  -- error: ambiguous-expression

   Flag := [for I in 1 .. 3 => 1]'Reduce ("+", 0) >= 3;  -- warning: needs-expected-type 4.5.10(8)
   Flag := [for I in 1 .. 3 => 0.5]'Reduce ("+", 0.0) in 1.0 .. 2.0;  -- warning: needs-expected-type 4.5.10(8)
   Flag := [for I in 1 .. 3 => 1]'Reduce ("+", Count) >= 3;
   Flag := [for I in 1 .. 3 => 1]'Reduce ("+", 0) >= Count;
end Operators;
