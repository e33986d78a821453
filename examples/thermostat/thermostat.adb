--  A program with mistakes, for `make demo`.

with Sensors; use Sensors;

procedure Thermostat is
   type Byte is mod 2 ** 8;

   Target   : constant Celsius := 21;
   Checksum : constant Byte := Buffer_Size / 64;
   Samples  : Positive := 0;
   Current  : Mode := Heating;
   Margin   : Integer := 5;
begin
   if Humidity + Margin > 90 then
      Set (Off);
   end if;

   if Current = Heating and Temperature > Target or Current = Cooling then
      Set (Half);
   end if;

   if Current in Heating | Full then
      Samples := Samples + 1;
   end if;
end Thermostat;
