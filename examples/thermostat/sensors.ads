package Sensors is

   type Celsius is delta 0.125 range -40.0 .. 125.0;
   type Percent is range 0 .. 100;

   type Mode  is (Off, Heating, Cooling);
   type Valve is (Off, Half, Full);

   Kibi        : constant := 2 ** 10;
   Buffer_Size : constant := 64 * Kibi;

   function Temperature return Celsius;
   function Humidity return Percent;

   procedure Set (To : Mode);
   procedure Set (To : Valve);

end Sensors;
