package Sensors is
   type Celsius is range -40 .. 125;

   function Temperature return Celsius with Import;
   function Door_Open return Boolean with Import;
end Sensors;
