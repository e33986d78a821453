--  The examples of RM 4.5.1 to 4.5.3, with the truth table of the logical operators.
procedure Logic_And_Relations is
   type Day is (Mon, Tue, Wed, Thu, Fri, Sat, Sun);
   subtype Weekday is Day range Mon .. Fri;
   type Suit is (Clubs, Diamonds, Hearts, Spades);
   type Bit_Vector is array (Integer range <>) of Boolean;
   type Person is record Age : Integer; end record;
   type Car is record Owner : access Person; end record;
   type Car_Name is access Car;
   type Device is (Printer, Disk);
   type Peripheral (Unit : Device := Disk) is null record;
   subtype Disk_Unit is Peripheral (Disk);
   type Expression is tagged null record;
   type Addition is new Expression with null record;
   A_String : constant String := "A";
   Yes, Sunny, Warm : Boolean := True;
   Filter : Bit_Vector (0 .. 31);
   Next_Car, My_Car, Your_Car : Car_Name;
   A : array (1 .. 10) of Integer;
   N, Y, Hit_Value : Integer := 1;
   X : array(1..10) of Integer;
   Z : Float := 0.0;
   Today : Day := Mon;
   Card : Suit := Clubs;
   Archive : Peripheral;
   Tree : access Expression'Class;
begin
   --  4.5.1
   Yes := True and True;  -- hover: True and True : Boolean = True
   Yes := True or True;  -- hover: True or True : Boolean = True
   Yes := True xor True;  -- hover: True xor True : Boolean = False
   Yes := True and False;  -- hover: True and False : Boolean = False
   Yes := True or False;  -- hover: True or False : Boolean = True
   Yes := True xor False;  -- hover: True xor False : Boolean = True
   Yes := False and True;  -- hover: False and True : Boolean = False
   Yes := False or True;  -- hover: False or True : Boolean = True
   Yes := False xor True;  -- hover: False xor True : Boolean = True
   Yes := False and False;  -- hover: False and False : Boolean = False
   Yes := False or False;  -- hover: False or False : Boolean = False
   Yes := False xor False;  -- hover: False xor False : Boolean = False
   Yes := Sunny or Warm;
   Filter (1 .. 10) := Filter(1 .. 10) and Filter(15 .. 24);
   Yes := Next_Car.Owner /= null and then Next_Car.Owner.Age > 25;
   Yes := N = 0 or else A(N) = Hit_Value;
   --  4.5.2
   declare
      X : Integer := 0;
   begin
      Yes := X /= Y;  -- hover: X /= Y : Boolean
   end;
   Yes := A_String = "A";  -- hover: A_String = "A" : Boolean = True
   Yes := "" < A_String and A_String < "Aa";  -- hover: "" < A_String and A_String < "Aa" : Boolean = True
   Yes := A_String < "Bb" and A_String < "A  ";  -- hover: A_String < "Bb" and A_String < "A  " : Boolean = True
   --  The 1995 edition compares bare literals. They fit Wide_String too, which is why later editions name one.
   Yes := "" < "A";  -- error: ambiguous-operator
   Yes := String'("") < "A" and String'("A") < "Aa";  -- hover: String'("") < "A" and String'("A") < "Aa" : Boolean = True
   Yes := String'("Aa") < "B" and String'("A") < "A  ";  -- hover: String'("Aa") < "B" and String'("A") < "A  " : Boolean = True
   Yes := My_Car = null;
   Yes := My_Car = Your_Car;
   Yes := My_Car.all = Your_Car.all;
   Yes := N not in 1 .. 10;
   Yes := Today in Mon .. Fri;
   Yes := Today in Weekday;
   Yes := Card in Clubs | Spades;
   Yes := Archive in Disk_Unit;
   Yes := Tree.all in Addition'Class;
   --  4.5.3
   Z := Z + 0.1;
   N := N + 0.1;  -- error: no-matching-operator
   X := X(6..10) & X(1..5);
   declare
      S1 : constant String := "A" & "BCD";  -- hover: "A" & "BCD" : String = "ABCD"
      S2 : constant String := 'A' & "BCD";  -- hover: 'A' & "BCD" : String = "ABCD"
      S3 : constant String := 'A' & 'A';  -- hover: 'A' & 'A' : String = "AA"
   begin
      null;
   end;
end Logic_And_Relations;
