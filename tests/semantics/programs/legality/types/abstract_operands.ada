package Shapes is
   type Shape is abstract tagged null record;
   function Unit return Shape is abstract;
   procedure Join (Left : Shape; Right : Shape := Unit) is null;
   type Key is private with Stable_Properties'Class => Hash;  -- error: illegal-aspect 13.1.1(16)
   function Hash (Item : Key) return Integer is (0);
private
   type Key is null record;
end Shapes;

with Shapes; use Shapes;
procedure Abstract_Operands (Own : Shape; Any : Shape'Class) is
   A : Boolean := Any = Unit;
   B : Boolean := Own = Unit;  -- warning: abstract-call 3.9.3(7)
   C : Boolean := (declare Copy : constant Shape := Own; begin True);  -- error: illegal-declare-item 3.9.3(8)
begin
   Join (Any);
   Join (Own, Own);
   Join (Own);  -- error: abstract-call 3.9.3(7)
end Abstract_Operands;
