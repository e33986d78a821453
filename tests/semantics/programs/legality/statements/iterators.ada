with Ada.Iterator_Interfaces;
procedure Iterators is
   package Lists is
      type Cursor is null record;
      function Has_Element (Position : Cursor) return Boolean is (False);
      package Steps is new Ada.Iterator_Interfaces (Cursor, Has_Element);
      type List is tagged null record
        with Default_Iterator => Iterate, Iterator_Element => Natural, Constant_Indexing => Get;
      function Iterate (Items : in out List) return Steps.Forward_Iterator'Class is (raise Program_Error);
      function Get (Items : List; Position : Cursor) return Natural is (0);

      type Pinned is limited null record;
      function Has_Element (Position : Pinned) return Boolean is (False);
      package Pinned_Steps is new Ada.Iterator_Interfaces (Pinned, Has_Element);
      function Pins return Pinned_Steps.Forward_Iterator'Class is (raise Program_Error);
   end Lists;
   type Holder (Is_Full : Boolean := True) is record
      case Is_Full is
         when True =>
            Items : Lists.List;
            Text : String (1 .. 2);
         when False =>
            null;
      end case;
   end record;
   Changing : Holder;
   Settled : Holder (True);
   Items : Lists.List;
   Fixed : constant Lists.List := Items;
begin
   for Each of Items loop
      Each := 1;  -- error: not-a-variable 5.2(5)
   end loop;
   for Each of Fixed loop null; end loop;  -- error: illegal-iteration 5.5.2(6.2)
   for Each of reverse Items loop null; end loop;  -- error: illegal-iteration 5.5.2(4)
   for Each : Integer of Items loop null; end loop;  -- error: subtypes-do-not-match 5.5.2(5)
   for Each in reverse Items.Iterate loop null; end loop;  -- error: illegal-iteration 5.5.2(4)
   for Each in Lists.Pins loop null; end loop;  -- error: illegal-iteration 5.5.2(6.3)
   for Each of Changing.Text loop null; end loop;  -- error: illegal-iteration 5.5.2(6.1)
   for Each in Changing.Items.Iterate loop null; end loop;  -- error: illegal-iteration 5.5.2(6.1)
   for Each in Lists.Iterate (Changing.Items) loop null; end loop;  -- error: illegal-iteration 5.5.2(6.1)
   for Each in Settled.Items.Iterate loop null; end loop;
end Iterators;
