with Ada.Iterator_Interfaces;
package Bags is
   type Cursor is new Integer;
   function Has_Element (Position : Cursor) return Boolean is (True);
   package Iterators is new Ada.Iterator_Interfaces (Cursor, Has_Element);

   type Bag is tagged null record
     with Constant_Indexing => Get, Default_Iterator => Iterate, Iterator_Element => Float;
   function Get (From : Bag; Position : Cursor) return Float;
   function Iterate (Over : Bag) return Iterators.Forward_Iterator'Class;

   type Sack is new Bag with null record with Iterator_Element => Integer;  -- error: illegal-aspect 13.1.1(18.3)
   type Heap is tagged null record with Iterator_Element => Float;  -- error: illegal-aspect 5.5.1(7)
   type Pile is tagged null record
     with Constant_Indexing => Get, Iterator_Element => Float,
          Default_Iterator => Count;  -- error: illegal-aspect 5.5.1(8)
   function Get (From : Pile; Position : Cursor) return Float;
   function Count (Over : Pile) return Integer;
end Bags;
