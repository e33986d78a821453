package Keys is
   type Key is private;
   None : constant Key;
   Count : constant Integer;
   function Make return Key;
   function Is_Valid (Item : Key := None) return Boolean;
   type Ring is array (1 .. 3) of Key;
   type Link is access Key;
   type Holder is record
      Item : Key := None;
   end record;
   Nothing : Link := null;

   Master : Key;  -- error: frozen-too-early 13.14(17)
   Spare : Holder;  -- error: frozen-too-early
   Valid : Boolean := Is_Valid (Make);  -- error: frozen-too-early
   Bits : Integer := Key'Size;  -- error: frozen-too-early
   Fresh : Link := new Key;  -- error: frozen-too-early
   subtype Slot is Integer range 1 .. Count;  -- error: frozen-too-early 13.14(18)
   package Inner is
      Copy : Integer renames Count;  -- error: frozen-too-early
   end Inner;
private
   type Key is new Integer;
   Early : Key := None;  -- error: frozen-too-early 13.14(18)
   None : constant Key := 0;
   Count : constant Integer := 3;
   Late : Holder := (Item => None);
end Keys;
