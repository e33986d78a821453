package Accepted_By_Gnat is
   generic
      type Item is private;
      type Flags is array (Boolean) of Boolean;
      Filler : Integer;
   package Cells is
      Cell : Item with Alignment => Item'Alignment;  -- warning: not-static 13.1.1(32)
      type Row is array (1 .. 2) of Integer with Default_Component_Value => Filler;  -- warning: not-static 13.1.1(32)
      type Packed is new Flags with Pack;  -- warning: illegal-representation 13.1(11)
      type Wide is new Flags;
      for Wide'Component_Size use 8;  -- warning: illegal-representation 13.1(11)
   end Cells;

   Size, Other_Size : Integer := 1;
   generic
      Limit : Integer;
   package Bounded is
      generic
      package Inner is end Inner;
   end Bounded;
   generic
      Limit : Integer;
      with package Base is new Bounded (Limit);
   package Users is end Users;
   package First is new Bounded (Size);
   package Second is new Bounded (Other_Size);
   package Same is new Users (Size, First);  -- warning: illegal-generic-actual 12.7(6)
   package Different is new Users (Size, Second);  -- error: illegal-generic-actual 12.7(6)

   package Of_First is new First.Inner;
   package Of_Second is new Second.Inner;
   generic
      with package Part is new First.Inner;
   package Wholes is end Wholes;
   package Right is new Wholes (Of_First);
   package Wrong is new Wholes (Of_Second);  -- error: illegal-generic-actual 12.7(5)

   type Count is private with Dynamic_Predicate => Count.Value > 0;  -- warning: illegal-aspect 13.1.1(11)
   type Total is private with Dynamic_Predicate => Is_Valid (Total);  -- error: undeclared-name 8.3(24)
private
   type Count is record
      Value : Integer;
   end record;
   type Total is null record;
   function Is_Valid (Item : Total) return Boolean is (True);
end Accepted_By_Gnat;
