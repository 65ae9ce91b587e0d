<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE receipt SYSTEM "Receipt">
<receipt status="accepted" number="A-1093">
  <total>52.50</total>
  <audit node="3"><took ms="12"/></audit>
  <parcel code="BOX-1">
    <parcel code="BAG-1"><content>Grüner Tee × 3</content></parcel>
    <parcel code="BAG-2"><content>Iron pot</content></parcel>
  </parcel>
</receipt>
