package Sensors is
   type Celsius is range -40 .. 125;

   function Temperature return Celsius is (18);
   function Door_Open return Boolean is (False);
end Sensors;
