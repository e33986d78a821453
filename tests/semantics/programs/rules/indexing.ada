--  RM 4.1.5 and 4.1.6: user-defined references and indexing.
package Shelves is
   type Book is record Pages : Integer; end record;
   type Ref (It : not null access Book) is null record with Implicit_Dereference => It;
   type View (It : not null access constant Book) is null record with Implicit_Dereference => It;
   type Derived_Ref is new Ref;
   type Counted (N : Integer) is null record with Implicit_Dereference => N;  -- error: illegal-aspect
   type Unknown (It : access Book) is null record with Implicit_Dereference => Other;  -- error: illegal-aspect

   type Shelf is tagged null record with Constant_Indexing => Look, Variable_Indexing => Take;
   function Look (S : Shelf; N : Integer) return View;
   function Look (S : Shelf; Row, Column : Character) return Book;
   function Take (S : aliased in out Shelf; N : Integer) return Ref;
   type Rack is new Shelf with null record;
   type Same is new Shelf with null record with Constant_Indexing => Look;
   type Other is new Shelf with null record with Constant_Indexing => Peek;  -- error: illegal-aspect
   function Peek (S : Shelf'Class; N : Integer) return Book;

   type List is tagged null record with Constant_Indexing => Item;
   function Item (L : List'Class; N : Integer := 1; Last : Boolean := False) return Integer;
   type Untagged is null record with Constant_Indexing => Item;  -- error: illegal-aspect
   type Unary is tagged null record with Constant_Indexing => Only;  -- error: illegal-aspect
   function Only (N : Integer) return Integer;
   type By_Value is tagged null record with Variable_Indexing => Get;  -- error: illegal-aspect
   function Get (B : By_Value; N : Integer) return Integer;
end Shelves;

with Shelves; use Shelves;
procedure Indexing (S : in out Shelf; K : Shelf; R : in out Rack; L : in out List; P : access Shelf'Class) is
   B : aliased Book;
   Here : Ref (B'Access);
   Seen : View (B'Access);
   Also : Derived_Ref (B'Access);
   I : Integer;
   First : Book renames S (1);
   procedure Bind (It : in out Book) is null;
begin
   B := Here;
   B := Also;
   Here := B;
   Here := (Pages => 1);
   Here.Pages := Seen.Pages + Here.It.Pages;
   Bind (Here);
   Seen.Pages := 1;  -- error: not-a-variable
   Bind (Seen);  -- error: not-a-variable
   I := Here;  -- error: type-mismatch
   S (1) := K (2);
   S (N => 1).Pages := R (2).Pages + S ('a', 'b').Pages + P (1).Pages;
   P (1) := R (Row => 'a', Column => 'b');
   First.Pages := L (1) + L (Last => True) + L (2, True);
   Bind (R (1));
   K (1) := B;  -- error: not-a-variable
   Bind (K (1));  -- error: not-a-variable
   L (1) := 2;  -- error: not-a-variable
   S ('a', 'b') := B;  -- error: not-a-variable
   B := S (1.0);  -- error: no-matching-call
   B := S (1 .. 2);  -- error: illegal-prefix
end Indexing;
