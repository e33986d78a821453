package One_Mistake is
   type Pair (Left, Right : access Integer) is null record;
   subtype Empty is Pair (Left | Right => null);  -- error: illegal-constraint 3.7.1(8)
   subtype Grid is String (1 .. 2, 1 .. 2);  -- error: illegal-constraint 3.6.1(5)
   subtype Span is String range 1 .. 2;  -- error: illegal-constraint 3.2.2(7)
   type Half (Rows : Integer := 1; Columns : Integer) is null record;  -- error: illegal-discriminant 3.7(9.1)
   type Count is abstract new Integer;  -- error: illegal-derivation 3.9.3(2)
   A : Grid;
   B : Span;
   C : Half;
   D : Count;

   type Node;
   subtype Alias is Node;
   Link : access Node;
   Whole renames Link.all;  -- error: premature-use 3.10.1(9.4)
   type Node is record  -- error: premature-use 3.2.1(5)
      Next : Alias;
   end record;

   type Table (Rows : Integer; Columns : Integer) is private;
private
   type Table
     (Rows    : Integer;
      Columns : Natural) is null record;  -- error: illegal-completion 7.3(9)
end One_Mistake;
