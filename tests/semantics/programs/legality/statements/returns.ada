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

   function Silent return Integer is  --!
      function Inner return Integer is
      begin
         return 1;
      end Inner;
   begin
      raise Program_Error;
   end Silent;

   procedure Act is
   begin
      return 1;  --!
      return X : Integer;  --!
   end Act;

   function Number return Natural is
   begin
      return;  --!
      return X : Integer := 1;  --!
      return X : Float := 1.0;  --!
      return X : aliased Natural := 1;  --!
      return X : constant Natural;  --!
      return X : constant Natural := 1 do
         X := 2;  --!
         return 2;  --!
         return Y : Natural;  --!
         return;
      end return;
   end Number;

   function Text return String is
   begin
      return X : String;  --!
      return X : String (1 .. 2);
   end Text;

   function Sized return Small is
   begin
      return X : Buffer (2);  --!
      return X : Buffer := (Size => 1);  --!
      return X : Buffer (1);
   end Sized;

   function Copy return Lock is
   begin
      return Held;  --!
      return X : Lock := Held;  --!
      return X : aliased Lock := (Count => 1);
   end Copy;

   function Any return Root'Class is
      type Local is new Root with null record;
      Own : Local;
   begin
      return Own;  --!
      return X : Local;  --!
      return X : Root'Class;  --!
      return X : Root'Class := Own;  --!
      return X : Root;
   end Any;

   function Point (Given : aliased in out Integer) return Cursor is
      Own : aliased Integer := 0;
   begin
      return (Target => Own'Access);  --!
      return X : Cursor (Own'Access);  --!
      return (Target => Given'Access);
      return (Target => Global'Access);
   end Point;

   function Anonymous return access Integer is
   begin
      return X : Pointer;  --!
      return X : access constant Integer;  --!
      return X : access Natural;  --!
      return X : not null access Integer := Global'Access;  --!
      return X : access Integer;
   end Anonymous;

   function Named return Pointer is
   begin
      return X : access Integer;  --!
      return X : not null Pointer := new Integer;  --!
   end Named;

   procedure Fail with No_Return is
   begin
      return;  --!
   end Fail;

   function Never return Integer with No_Return is
   begin
      return 1;  --!
      return (raise Program_Error);
      return Never;
   end Never;

   generic
   procedure Abandon with No_Return;
   procedure Abandon is
   begin
      return;  --!
   end Abandon;

   procedure Nothing is null with No_Return;  --!
   procedure Give_Up is new Abandon with No_Return;  --!
   procedure Quit with No_Return;
   procedure Quit renames Act;  --!
   procedure Stop with No_Return;
   procedure Stop renames Fail;
   pragma No_Return (Global);  --!
begin
   return;
end Returns;
