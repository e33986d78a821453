procedure Returns is
   type Root is tagged null record;
   type Lock is limited record
      Count : Integer;
   end record;
   type Buffer (Size : Natural) is null record;
   subtype Small is Buffer (1);
   type Cursor (Target : access Integer) is null record;
   type Pointer is access Integer;
   Global : aliased Integer := 0;
   Held : Lock;

   function Silent return Integer is  -- error: missing-return 6.5(5)
      function Inner return Integer is
      begin
         return 1;
      end Inner;
   begin
      raise Program_Error;
   end Silent;

   procedure Act is
   begin
      return 1;  -- error: illegal-statement 6.5(5)
      return X : Integer;  -- error: illegal-statement 6.5(5)
   end Act;

   function Number return Natural is
   begin
      return;  -- error: illegal-statement 6.5(5)
      return X : Integer := 1;  -- error: subtypes-do-not-match 6.5(5.3)
      return X : Float := 1.0;  -- error: type-mismatch 6.5(5.2)
      return X : aliased Natural := 1;  -- error: illegal-statement 6.5(5.10)
      return X : constant Natural;  -- error: illegal-statement 6.5(5)
      return X : constant Natural := 1 do
         X := 2;  -- error: not-a-variable 5.2(5)
         return 2;  -- error: illegal-statement 6.5(5)
         return Y : Natural;  -- error: illegal-statement 6.5(5)
         return;
      end return;
   end Number;

   function Text return String is
   begin
      return X : String;  -- error: illegal-declaration 3.3.1(5)
      return X : String (1 .. 2);
   end Text;

   function Sized return Small is
   begin
      return X : Buffer (2);  -- error: subtypes-do-not-match 6.5(5.3)
      return X : Buffer := (Size => 1);  -- error: subtypes-do-not-match 6.5(5.3)
      return X : Buffer (1);
   end Sized;

   function Copy return Lock is
   begin
      return Held;  -- error: limited-copy 7.5(2.1)
      return X : Lock := Held;  -- error: limited-copy 7.5(2.1)
      return X : aliased Lock := (Count => 1);
   end Copy;

   function Any return Root'Class is
      type Local is new Root with null record;
      Own : Local;
   begin
      return Own;  -- error: illegal-statement 6.5(5.7)
      return X : Local;  -- error: illegal-statement 6.5(5.7)
      return X : Root'Class;  -- error: illegal-declaration 3.3.1(5)
      return X : Root'Class := Own;  -- error: illegal-statement 6.5(5.7)
      return X : Root;
   end Any;

   function Point (Given : aliased in out Integer) return Cursor is
      Own : aliased Integer := 0;
   begin
      return (Target => Own'Access);  -- error: illegal-statement 6.5(5.9)
      return X : Cursor (Own'Access);  -- error: illegal-statement 6.5(5.9)
      return (Target => Given'Access);
      return (Target => Global'Access);
   end Point;

   function Anonymous return access Integer is
   begin
      return X : Pointer;  -- error: type-mismatch 6.5(5.2)
      return X : access constant Integer;  -- error: subtypes-do-not-match 6.5(5.4)
      return X : access Natural;  -- error: subtypes-do-not-match 6.5(5.4)
      return X : not null access Integer := Global'Access;  -- error: subtypes-do-not-match 6.5(5.4)
      return X : access Integer;
   end Anonymous;

   function Named return Pointer is
   begin
      return X : access Integer;  -- error: type-mismatch 6.5(5.2)
      return X : not null Pointer := new Integer;  -- error: subtypes-do-not-match 6.5(5.3)
   end Named;

   procedure Fail with No_Return is
   begin
      return;  -- error: illegal-contract 6.5.1(5)
   end Fail;

   function Never return Integer with No_Return is
   begin
      return 1;  -- error: illegal-contract 6.5.1(5.1)
      return (raise Program_Error);
      return Never;
   end Never;

   generic
   procedure Abandon with No_Return;
   procedure Abandon is
   begin
      return;  -- error: illegal-contract 6.5.1(5)
   end Abandon;

   procedure Nothing is null with No_Return;  -- error: illegal-contract 6.5.1(4)
   procedure Give_Up is new Abandon with No_Return;  -- warning: illegal-contract 6.5.1(4)
   procedure Quit with No_Return;
   procedure Quit renames Act;  -- error: illegal-renaming 6.5.1(7)
   procedure Stop with No_Return;
   procedure Stop renames Fail;
   pragma No_Return (Global);  -- error: illegal-contract J.15.2(3)
begin
   return;
end Returns;
