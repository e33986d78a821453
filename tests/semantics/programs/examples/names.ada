--  The examples of RM 4.1 to 4.2, each in a place that needs its type.
with System;
procedure Names is
   Pi : constant := 3.14159_26536;
   type Real is digits 8;
   type Day is (Mon, Tue, Wed, Thu, Fri, Sat, Sun);
   subtype Weekday is Day range Mon .. Fri;
   type Color is (White, Red, Yellow, Green, Blue, Brown, Black);
   subtype Rainbow is Color range Red .. Blue;
   type Level is (Low, Medium, Urgent);
   type Device is (Printer, Disk, Drum);
   type Matrix is array (Integer range <>, Integer range <>) of Real;
   type Schedule is array (Day) of Boolean;
   subtype Line is String (1 .. 80);
   type Lines is array (Positive range <>) of Line;
   type Date is record Day, Month, Year : Integer; end record;
   type Person is record Age : Integer; end record;
   type Person_Name is access Person;
   type Car is record Owner : Person_Name; end record;
   type Peripheral (Unit : Device := Disk) is null record;
   type Cell is record Value : Integer; end record;
   type Link is access Cell;
   type Frame is access Matrix;
   package Key_Manager is
      type Key is private;
      function "<" (X, Y : Key) return Boolean is (True);
   private
      type Key is null record;
   end Key_Manager;
   task type Driver is
      entry Write;
      entry Request (Level);
   end Driver;
   task body Driver is
   begin
      Request (Medium);
   end Driver;
   protected Control is
      entry Seize;
   end Control;
   protected body Control is
      entry Seize when True is begin null; end Seize;
   end Control;
   protected Buffer is
      entry Read;
   private
      Pool : Line;
   end Buffer;
   protected body Buffer is
      entry Read when True is
      begin
         Buffer.Pool := (others => ' ');  -- hover: Buffer.Pool : Line
      end Read;
   end Buffer;
   function Random return Real is (0.5);
   function Next_Frame (K : Positive) return Frame is (null);
   function Min_Cell (X : Link) return Cell is (X.all);
   function Dot_Product return Real is
      Sum : Real := 0.0;
   begin
      return Dot_Product.Sum;  -- hover: Dot_Product.Sum : Real
   end Dot_Product;
   Error : exception;
   Limit : constant Integer := 10_000;
   Count, Size, A, B, J, K, L, M, N, I : Integer := 1;
   Board : Matrix (1 .. 8, 1 .. 8);
   Next_Car : access Car;
   My_Schedule : Schedule;
   Page : Lines (1 .. 50);
   Stars : String (1 .. 120);
   Tomorrow : Date;
   Writer : Peripheral (Printer);
   H : Link;
   Pool : array (1 .. 10) of Driver;
   Key : Key_Manager.Key;
   Message : Line;
   R : Real;
   C : Character;
   Yes : Standard.Boolean;
   Where : System.Address;
   Hue : Color;
begin
   --  4.1
   R := Pi;  -- hover: Pi : universal_real = 3.1415926536
   I := Limit;  -- hover: Limit : Integer = 10_000
   I := Count;  -- hover: Count : Integer
   Board := Matrix (Board);
   R := Random;  -- hover: Random : Real
   Next_Car.all := (Owner => null);  -- hover: Next_Car.all : Car
   Next_Car.Owner := Next_Car.all.Owner;  -- hover: Next_Car.Owner : Person_Name
   --  4.1.1
   Yes := My_Schedule(Sat);  -- hover: My_Schedule(Sat) : Boolean
   Message := Page(10);  -- hover: Page(10) : Line
   R := Board(M, J + 1);  -- hover: Board(M, J + 1) : Real
   C := Page(10)(20);  -- hover: Page(10)(20) : Character
   R := Next_Frame(L)(M, N);  -- hover: Next_Frame(L)(M, N) : Real
   --  4.1.2
   Stars(1 .. 15) := "fifteen letters";
   Page(10 .. 10 + Size) := (others => Message);
   Page(L)(A .. B) := "a";
   Stars(1 .. 0) := "";
   My_Schedule(Weekday) := (True, True, True, True, True);
   C := Stars(5 .. 15)(K);  -- hover: Stars(5 .. 15)(K) : Character
   --  4.1.3
   I := Tomorrow.Month;  -- hover: Tomorrow.Month : Integer
   I := Next_Car.Owner.Age;  -- hover: Next_Car.Owner.Age : Integer
   Yes := Writer.Unit = Disk;  -- hover: Writer.Unit : Device
   I := Min_Cell(H).Value;  -- hover: Min_Cell(H).Value : Integer
   Control.Seize;
   Pool(K).Write;
   Yes := Key_Manager."<" (Key, Key);
   Buffer.Read;
   Swap : declare
      Temp : Integer := 0;
   begin
      I := Swap.Temp;  -- hover: Swap.Temp : Integer
   end Swap;
   --  4.1.4
   Hue := Color'First;  -- hover: Color'First : Color = White
   Hue := Rainbow'Base'First;  -- hover: Rainbow'Base'First : Color = White
   I := Real'Digits;  -- hover: Real'Digits : universal_integer = 8
   I := Board'Last(2);  -- hover: Board'Last(2) : Integer = 8
   Yes := I in Board'Range(1);
   Yes := Pool(K)'Terminated;  -- hover: Pool(K)'Terminated : Boolean
   I := Date'Size;  -- hover: Date'Size : universal_integer
   Where := Message'Address;  -- hover: Message'Address : Address
   --  4.2
   R := 3.14159_26536;
   I := 1_345;
   C := 'A';  -- hover: 'A' : Character = 'A'
   Stars (1 .. 9) := "Some Text";  -- hover: "Some Text" : String
   raise Error;
end Names;
